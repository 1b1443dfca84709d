// node:zlib is loaded on first use, because most jobs do not need it.
import { promisify } from 'node:util'
import { allocate } from '../bytes/native.js'
import { MarcError } from '../errors.js'

/** What zlib inflates in one turn on its thread, and so the most that a fault takes with it. */
const INFLATE_BYTES = 256 * 1024
/** Inflating pauses while this many turns wait for the reader. */
const TURNS_AHEAD = 8

const BLOCK_BYTES = 1024 * 1024
const WINDOW_BYTES = 32 * 1024
/** As many as Node's pool has threads. */
const BLOCKS_AT_ONCE = 4
/** On MARC, zlib's default of 6 takes over half as long again to save 7%. */
const LEVEL = 4
/** Deflate, with no name, time or system, so that the same input gives the same file. */
const HEADER = [0x1f, 0x8b, 0x08, 0, 0, 0, 0, 0, 0, 0xff]

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b && head[2] === 0x08
}

/** Everything before a cut or a fault is yielded first; then it throws `MarcError`. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* inflate(chunks)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'Z_BUF_ERROR')
      throw new MarcError('TRUNCATED', 'the gzip data is truncated; fetch the file again')
    throw code?.startsWith('Z_') ? new MarcError('MALFORMED', `the gzip data is damaged (${message})`) : error
  }
}

/**
 * Feeds zlib one chunk at a time, since the caller may reuse it. Iterating over the stream itself would drop
 * its buffered output when it fails.
 */
async function* inflate(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import('node:zlib')
  const stream = createGunzip({ chunkSize: INFLATE_BYTES })
  const ready: Uint8Array[] = []
  let failure: Error | undefined
  let isWriting = false
  let hasEnded = false
  let wake = (): void => {}
  stream.on('data', (chunk: Uint8Array) => {
    if (ready.push(chunk) >= TURNS_AHEAD) stream.pause()
    wake()
  })
  stream.on('end', () => {
    hasEnded = true
    wake()
  })
  stream.on('error', (error) => {
    failure = error
    stream.removeAllListeners('data')
    for (let held = stream.read(); held; held = stream.read()) ready.push(held)
    wake()
  })

  async function* drainWhile(isPending: () => boolean): AsyncGenerator<Uint8Array> {
    while (ready.length > 0 || (isPending() && !failure)) {
      if (ready.length > 0) yield ready.shift()!
      else {
        await new Promise<void>((resolve) => {
          wake = resolve
          stream.resume()
        })
      }
    }
    if (failure) throw failure
  }

  try {
    for await (const chunk of chunks) {
      isWriting = true
      stream.write(chunk, () => {
        isWriting = false
        wake()
      })
      yield* drainWhile(() => isWriting || stream.readableLength > 0)
    }
    stream.end()
    yield* drainWhile(() => !hasEnded)
  } finally {
    stream.destroy()
  }
}

/**
 * Writes one gzip member, whose blocks are compressed side by side. Each may refer to the end of the one
 * before, and ends on a whole byte, so that they join into one deflate stream.
 */
export async function* gzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { constants, crc32, deflateRaw } = await import('node:zlib')
  const deflate = promisify(deflateRaw)
  const pending: Promise<Uint8Array>[] = [Promise.resolve(Uint8Array.from(HEADER))]
  let dictionary: Uint8Array | undefined
  let checksum = 0
  let size = 0
  for await (const block of blocksOf(chunks)) {
    const deflating = deflate(block, {
      level: LEVEL,
      // With room for all its output, a block needs one turn, and does not wait for this thread.
      chunkSize: block.length + 1024,
      finishFlush: block.length < BLOCK_BYTES ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
      ...(dictionary && { dictionary }),
    })
    // It may fail before anyone waits for it.
    deflating.catch(() => {})
    pending.push(deflating)
    dictionary = block.subarray(-WINDOW_BYTES)
    if (block.length > 0) checksum = crc32(block, checksum)
    size += block.length
    if (pending.length > BLOCKS_AT_ONCE) yield await pending.shift()!
  }
  for (const deflating of pending) yield await deflating
  const trailer = new DataView(new ArrayBuffer(8))
  trailer.setUint32(0, checksum, true)
  trailer.setUint32(4, size % 2 ** 32, true)
  yield new Uint8Array(trailer.buffer)
}

/** Copies the bytes into full blocks, and a last one that is shorter and may be empty. */
async function* blocksOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let block = allocate(BLOCK_BYTES)
  let length = 0
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + BLOCK_BYTES - length)
      block.set(part, length)
      at += part.length
      length += part.length
      if (length < BLOCK_BYTES) continue
      yield block
      block = allocate(BLOCK_BYTES)
      length = 0
    }
  }
  yield block.subarray(0, length)
}
