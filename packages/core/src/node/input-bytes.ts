import { existsSync } from 'node:fs'
import { type FileHandle, open, stat, writeFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { concatBytes } from '../bytes/native.js'
import type { AsyncInput, RandomAccess } from '../codec/async-format.js'
import { type ByteSource, inputFrom } from '../codec/source.js'
import { quote } from '../errors.js'
import { gunzip, isGzip } from './gzip.js'
import { openNamelessFile } from './nameless-file.js'
import { randomAccessTo } from './random-access.js'
import { readFile } from './read-file.js'

/** A path, a file URL, or bytes from elsewhere, such as `process.stdin`. */
export type FileInput = string | URL | ByteSource

/** An input, decompressed. */
export interface InputBytes extends AsyncInput {
  /** Its first bytes: at least as many as were asked for, if it has them. */
  head: Uint8Array
  /** Whether the bytes are those of a file on disk. */
  isInPlace: boolean
  close(): Promise<void>
}

export function pathOf(target: unknown): string | undefined {
  const name = target instanceof URL && target.protocol === 'file:' ? fileURLToPath(target) : target
  if (name instanceof URL || (typeof name === 'string' && /^(?:https?|s?ftp|s3|gs):\/\//i.test(name))) {
    throw new TypeError(
      `${quote(String(name))} is a URL, not a file, and nothing is fetched from a network; download it first, or pipe it in`,
    )
  }
  return typeof name === 'string' ? name : undefined
}

/** A file may have such characters in its name, and then means itself. */
export function isGlob(path: string): boolean {
  return /[*?[]/.test(path) && !existsSync(path)
}

/** `onRead` is told the size of each chunk as it is stored, and `onInflate` its size after gzip. */
export async function openBytes(
  input: FileInput,
  headBytes: number,
  onRead: (bytes: number) => void,
  onInflate?: (bytes: number) => void,
): Promise<InputBytes> {
  const path = pathOf(input)
  const stored = counted(path === undefined ? inputFrom(input as ByteSource).chunks : readFile(path), onRead)
  let file: FileHandle | undefined
  const close = async (): Promise<void> => void (await Promise.all([stored.return(undefined), file?.close()]))
  try {
    const [magic, raw] = await peek(stored, 3)
    const isPacked = isGzip(magic)
    const plain = isPacked ? gunzip(raw) : raw
    const metered = onInflate ? counted(plain, onInflate) : plain
    const [head, chunks] = headBytes > 0 ? await peek(metered, headBytes) : [magic, metered]
    const isInPlace = path !== undefined && !isPacked && (await stat(path)).isFile()
    const randomAccess = async (): Promise<RandomAccess> => {
      file = isInPlace ? await open(path) : await openNamelessFile()
      if (!isInPlace) await writeFile(file, chunks)
      return randomAccessTo(file, isInPlace ? onRead : () => {})
    }
    return { head, chunks, isInPlace, randomAccess, close }
  } catch (error) {
    await close()
    throw error
  }
}

export async function* counted(
  chunks: AsyncIterable<Uint8Array>,
  onRead: (bytes: number) => void,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    onRead(chunk.length)
    yield chunk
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
      held.push(length < size ? new Uint8Array(next.value) : next.value)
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
