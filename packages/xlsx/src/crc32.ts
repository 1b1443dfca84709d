interface Host {
  process?: { getBuiltinModule?(name: 'node:zlib'): { crc32?(bytes: Uint8Array, value: number): number } }
}

const TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1
  return value
})

/** Continues the checksum `previous`. fflate writes checksums, but neither checks nor exports them. */
export function crc32(bytes: Uint8Array, previous: number): number {
  const native = (globalThis as Host).process?.getBuiltinModule?.('node:zlib').crc32
  if (native && bytes.length > 0) return native(bytes, previous)
  let value = ~previous
  for (const byte of bytes) value = TABLE[(value ^ byte) & 0xff]! ^ (value >>> 8)
  return ~value >>> 0
}
