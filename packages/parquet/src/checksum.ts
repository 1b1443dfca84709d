/** parquet-wasm writes no checksums, and a damaged page can decode to other text. So each chunk gets one. */
export const CHECKSUM_KEY = 'mrrc.crc32'

/** Node has a faster one built in. */
interface Host {
  process?: { getBuiltinModule?(name: 'node:zlib'): { crc32?(bytes: Uint8Array): number } }
}

let table: Int32Array | undefined

/** CRC-32, as gzip has it, in hex. */
export function checksumOf(bytes: Uint8Array): string {
  const native = (globalThis as Host).process?.getBuiltinModule?.('node:zlib').crc32
  if (native) return native(bytes).toString(16)
  table ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
    return crc
  })
  const steps = table
  let crc = -1
  for (let at = 0; at < bytes.length; at++) crc = steps[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8)
  return (~crc >>> 0).toString(16)
}
