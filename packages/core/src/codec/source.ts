import { asBytes, expectBytes } from '../bytes/as-bytes.js'
import { ByteWriter } from '../bytes/byte-writer.js'
import type { AsyncInput } from './async-format.js'

/** Bytes, a Blob, a Node stream, a web stream, or any iterable of chunks. */
export type ByteSource =
  | Uint8Array
  | ArrayBuffer
  | Blob
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  | Iterable<Uint8Array>

/** Throws `TypeError` at once if `source` is no source. */
export function inputFrom(source: ByteSource): AsyncInput {
  const chunks = checked(chunksOf(source))
  return {
    chunks,
    async randomAccess() {
      const whole = asBytes(source) ?? (source instanceof Blob ? source : await storeAll(chunks))
      if (!(whole instanceof Blob))
        return { size: whole.length, read: async (start, end) => whole.subarray(start, end) }
      return {
        size: whole.size,
        read: async (start, end) => new Uint8Array(await whole.slice(start, end).arrayBuffer()),
      }
    },
  }
}

function chunksOf(source: ByteSource): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source === 'object' && source !== null && !asBytes(source)) {
    if (source instanceof Blob) return readWebStream(source.stream())
    if ('getReader' in source) return readWebStream(source)
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source
  }
  return [expectBytes(source)]
}

async function* checked(chunks: AsyncIterable<unknown> | Iterable<unknown>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield expectBytes(chunk)
}

async function storeAll(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const stored = new ByteWriter()
  for await (const chunk of chunks) stored.writeBytes(chunk)
  return stored.bytes.subarray(0, stored.length)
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
