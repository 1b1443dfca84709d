import { quote } from '../errors.js'

/** Bytes, a Blob, a Node stream, a web stream, or any iterable of chunks. */
export type ByteSource =
  | Uint8Array
  | ArrayBuffer
  | Blob
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  | Iterable<Uint8Array>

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

/** The source's chunks, not yet checked. Throws `TypeError` at once if it is no source. */
export function chunksOf(source: ByteSource): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source === 'object' && source !== null && !asBytes(source)) {
    if (source instanceof Blob) return readWebStream(source.stream())
    if ('getReader' in source) return readWebStream(source)
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source
  }
  return [expectBytes(source)]
}

/** Not every browser can iterate over a stream. */
async function* readWebStream(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    // A stream that failed has thrown its error from `read` already.
    await reader.cancel().catch(() => {})
    reader.releaseLock()
  }
}

export function* slices(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size)
}
