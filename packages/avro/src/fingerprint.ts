import type { Type } from 'avsc'

const POLYNOMIAL = 0xc15d213aa4d7a795n
const known = new WeakMap<Type, Buffer>()

/** CRC-64-AVRO of a schema's Parsing Canonical Form, little-endian (Avro 1.12, "Schema Fingerprints"). */
export function fingerprintOf(type: Type): Buffer {
  if (known.has(type)) return known.get(type)!
  let crc = POLYNOMIAL
  for (const byte of Buffer.from(JSON.stringify(type.schema()))) {
    crc ^= BigInt(byte)
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1n) ^ (crc & 1n ? POLYNOMIAL : 0n)
  }
  const fingerprint = Buffer.alloc(8)
  fingerprint.writeBigUInt64LE(crc)
  known.set(type, fingerprint)
  return fingerprint
}
