import { quote } from '../errors.js'

export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined
}

export function expectBytes(value: unknown): Uint8Array {
  const bytes = asBytes(value)
  if (bytes) return bytes
  const hint =
    typeof value === 'string' ? '; encode text with TextEncoder, and open a path with readRecords' : ''
  throw new TypeError(`expected bytes (a Uint8Array), found ${quote(value)}${hint}`)
}
