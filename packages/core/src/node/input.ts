import { type FileHandle, open, stat, writeFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { concatBytes } from '../bytes/native.js'
import type { AnyFormat, AsyncInput, RandomAccess } from '../codec/async-format.js'
import { formatOf, type StreamingCodec } from '../codec/define-codec.js'
import { deliverTo, type ProblemSink } from '../codec/problem.js'
import { type ByteSource, inputFrom } from '../codec/source.js'
import type { CodecOptions } from '../context/options.js'
import { iso2709 } from '../iso2709/codec.js'
import { gunzip, isGzip } from './gzip.js'
import { openNamelessFile, randomAccessTo } from './random-access.js'
import { readFile } from './read-file.js'
import { locateShare, type ShareOptions } from './share.js'

/** A path, a file URL, or bytes from elsewhere, such as `process.stdin`. */
export type FileInput = string | URL | ByteSource

/** A codec, perhaps with options that are for it alone. */
type Chosen = StreamingCodec | { codec: StreamingCodec; options: object }

/** A codec, or a function that picks one from the input's first 64 KiB (decompressed) and its path. */
export type CodecChoice<ReadOptions = object> =
  StreamingCodec<ReadOptions> | ((head: Uint8Array, path: string | undefined) => Chosen | Promise<Chosen>)

/** Its bytes are decompressed. */
export interface OpenInput extends AsyncInput {
  /** Delivers a problem, placed in this input. */
  report: ProblemSink
  format: AnyFormat
  /** The caller's, and those that came with the codec. */
  options: CodecOptions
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
  choice: CodecChoice | undefined,
  options: CodecOptions & ShareOptions,
  onRead: (bytes: number) => void = () => {},
): Promise<OpenInput> {
  const path = pathOf(input)
  const isShare = options.range !== undefined || options.shard !== undefined
  const whole = path === undefined ? inputFrom(input as ByteSource).chunks : readFile(path)
  let stored = counted(whole, isShare ? () => {} : onRead)
  let file: FileHandle | undefined
  const close = async (): Promise<void> => void (await Promise.all([stored.return(undefined), file?.close()]))
  try {
    const [magic, raw] = await peek(stored, 3)
    const isPacked = isGzip(magic)
    const plain = isPacked ? gunzip(raw) : raw
    const [head, chunks] = typeof choice === 'function' ? await peek(plain, HEAD_BYTES) : [magic, plain]
    const chosen =
      typeof choice === 'function' ? await choice(head.subarray(0, HEAD_BYTES), path) : (choice ?? iso2709)
    const { codec, options: own } =
      typeof chosen === 'object' && 'codec' in chosen ? chosen : { codec: chosen, options: {} }

    const isInPlace = path !== undefined && !isPacked && (await stat(path)).isFile()
    const randomAccess = async (): Promise<RandomAccess> => {
      file = isInPlace ? await open(path) : await openNamelessFile()
      if (!isInPlace) await writeFile(file, chunks)
      return randomAccessTo(file, isInPlace ? onRead : () => {})
    }
    const opened = { format: formatOf(codec), options: { ...options, ...own }, randomAccess, close }
    if (!isShare) return { ...opened, chunks, report: deliverTo(options, path) }

    if (!isInPlace) throw new TypeError('only a file on disk, and not a gzipped one, can be read in shares')
    file = await open(path)
    const [start, end] = await locateShare(await randomAccessTo(file, () => {}), opened.format, options)
    await stored.return(undefined)
    stored = counted(readFile(path, start, end), onRead)
    return { ...opened, chunks: stored, report: movedBy(start, deliverTo(options, path)) }
  } catch (error) {
    await close()
    throw error
  }
}

/** A share's offsets are made the file's. Its lines cannot be, without reading all that comes before it. */
function movedBy(start: number, report: ProblemSink): ProblemSink {
  if (start === 0) return report
  return (finding) => {
    if (typeof finding === 'string') return report(finding)
    const { offset, line: _line, ...place } = finding.place
    report({ ...finding, place: { ...place, offset: offset === undefined ? undefined : offset + start } })
  }
}

async function* counted(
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
