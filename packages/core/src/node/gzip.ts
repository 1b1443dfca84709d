// node:zlib is loaded on first use, because most jobs do not need it.
import type { Transform } from 'node:stream'
import { slices } from '../codec/source.js'
import { MarcError } from '../errors.js'

const ZLIB_CHUNK = { chunkSize: 256 * 1024 }
/** Deflate shrinks data about 1,000 times at most, so no more than 32 MB of output ever waits. */
const INFLATE_BYTES = 32 * 1024

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b && head[2] === 0x08
}

/** Everything before a cut or a fault is yielded first; then it throws `MarcError`. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import('node:zlib')
  try {
    yield* transform(chunks, createGunzip(ZLIB_CHUNK), INFLATE_BYTES)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'Z_BUF_ERROR')
      throw new MarcError('TRUNCATED', 'the gzip data is truncated; fetch the file again')
    throw code?.startsWith('Z_') ? new MarcError('MALFORMED', `the gzip data is damaged (${message})`) : error
  }
}

export async function* gzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGzip } = await import('node:zlib')
  yield* transform(chunks, createGzip(ZLIB_CHUNK), Infinity)
}

/**
 * Feeds the stream one slice at a time, since the caller may reuse a chunk. Iterating over the stream itself
 * would drop its buffered output when it fails.
 */
async function* transform(
  chunks: AsyncIterable<Uint8Array>,
  stream: Transform,
  sliceBytes: number,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = []
  let failure: Error | undefined
  let isWriting = false
  let hasEnded = false
  let wake = (): void => {}
  stream.on('data', (chunk: Uint8Array) => {
    ready.push(chunk)
    wake()
  })
  stream.on('end', () => {
    hasEnded = true
    wake()
  })
  stream.on('error', (error) => {
    failure = error
    wake()
  })

  async function* drainWhile(isPending: () => boolean): AsyncGenerator<Uint8Array> {
    while (ready.length > 0 || (isPending() && !failure)) {
      if (ready.length > 0) yield ready.shift()!
      else {
        await new Promise<void>((resolve) => {
          wake = resolve
        })
      }
    }
    if (failure) throw failure
  }

  try {
    for await (const chunk of chunks) {
      for (const slice of slices(chunk, sliceBytes)) {
        isWriting = true
        stream.write(slice, () => {
          isWriting = false
          wake()
        })
        yield* drainWhile(() => isWriting)
      }
    }
    stream.end()
    yield* drainWhile(() => !hasEnded)
  } finally {
    stream.destroy()
  }
}
