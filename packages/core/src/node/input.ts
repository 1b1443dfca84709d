import { fileURLToPath } from 'node:url'
import { concatBytes } from '../bytes/native.js'
import type { StreamingCodec } from '../codec/define-codec.js'
import { type ByteSource, chunksOf, expectBytes } from '../codec/source.js'
import { iso2709 } from '../iso2709/codec.js'
import { gunzip, isGzip } from './gzip.js'
import { readFile } from './read-file.js'

/** A path, a file URL, or bytes from elsewhere, such as `process.stdin`. */
export type FileInput = string | URL | ByteSource

/** A codec, or a function that picks one from the input's first 64 KiB (decompressed) and its path. */
export type CodecChoice<ReadOptions = object> =
  | StreamingCodec<ReadOptions>
  | ((head: Uint8Array, path: string | undefined) => StreamingCodec | Promise<StreamingCodec>)

export interface OpenInput {
  path: string | undefined
  codec: StreamingCodec
  /** Decompressed. A chunk is valid until the next one is asked for. */
  chunks: AsyncIterable<Uint8Array>
  close(): Promise<void>
}

const HEAD_BYTES = 64 * 1024

export function pathOf(target: unknown): string | undefined {
  if (target instanceof URL) return fileURLToPath(target)
  return typeof target === 'string' ? target : undefined
}

/** `onRead` is told the size of each chunk as it is stored, before gzip. */
export async function openInput(
  input: FileInput,
  choice: CodecChoice = iso2709,
  onRead: (bytes: number) => void = () => {},
): Promise<OpenInput> {
  const path = pathOf(input)
  const source = path === undefined ? chunksOf(input as ByteSource) : readFile(path)
  const stored = counted(source, onRead)
  const close = async (): Promise<void> => void (await stored.return(undefined))
  try {
    const [magic, raw] = await peek(stored, 3)
    const chunks = isGzip(magic) ? gunzip(raw) : raw
    if (typeof choice !== 'function') return { path, codec: choice, chunks, close }
    const [head, whole] = await peek(chunks, HEAD_BYTES)
    return { path, codec: await choice(head.subarray(0, HEAD_BYTES), path), chunks: whole, close }
  } catch (error) {
    await close()
    throw error
  }
}

async function* counted(
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  onRead: (bytes: number) => void,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    const bytes = expectBytes(chunk)
    onRead(bytes.length)
    yield bytes
  }
}

/** Reads at least `size` bytes, if there are that many, and returns them with the whole stream. */
async function peek(
  chunks: AsyncGenerator<Uint8Array>,
  size: number,
): Promise<[Uint8Array, AsyncGenerator<Uint8Array>]> {
  const held: Uint8Array[] = []
  let failure: { error: unknown } | undefined
  for (let length = 0; length < size; ) {
    try {
      const next = await chunks.next()
      if (next.done) break
      length += next.value.length
      held.push(length < size ? next.value.slice() : next.value)
    } catch (error) {
      if (length === 0) throw error
      // What came before the failure is still worth reading.
      failure = { error }
      break
    }
  }
  const head = held.length === 1 ? held[0]! : concatBytes(held)
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield head
    if (failure) throw failure.error
    yield* chunks
  }
  return [head, whole()]
}
