import { setImmediate } from 'node:timers/promises'
import { MarcError } from '@mrrc/core'
import type { Member } from '@mrrc/core/node/internal'

const BLOCK = 512

/** By the magic of POSIX or GNU, or else by the checksum of the first header, which is all that the oldest tars have. */
export function isTar(block: string): boolean {
  if (/^.{257}ustar(?:\x0000| {2}\0)/s.test(block)) return true
  const declared = /^.{148}([0-7 ]{6}[0-7\0][\0 ]).{356}$/s.exec(block)?.[1]
  if (declared === undefined) return false
  const summed = block.slice(0, 148) + ' '.repeat(8) + block.slice(156)
  return Number.parseInt(declared, 8) === [...summed].reduce((sum, byte) => sum + byte.charCodeAt(0), 0)
}

/**
 * Gives the decoder input only while something is waiting for it. A stream that fails drops what it has queued,
 * so with input ahead of the reader, a cut would also cost the records before it.
 */
class Feed {
  /** What is left of the current member, with its padding. */
  bodyBytes = 0
  /** Set once the archive has failed. */
  failure: unknown
  #unread: Uint8Array = new Uint8Array(0)
  #hasEnded = false

  constructor(
    private readonly chunks: AsyncIterator<Uint8Array>,
    private readonly sink: WritableStreamDefaultWriter<Uint8Array>,
  ) {}

  async next<Item>(reader: ReadableStreamDefaultReader<Item>): Promise<Item | undefined> {
    const reading = reader.read()
    try {
      while (!this.#hasEnded && !(await Promise.race([reading, setImmediate()])))
        await (this.bodyBytes > 0 ? this.#feedBody() : this.#feedHeader())
      return (await reading).value
    } catch (error) {
      this.failure = explain(error)
      throw this.failure
    }
  }

  async #feedBody(): Promise<void> {
    const bytes = await this.#take(1, this.bodyBytes)
    this.bodyBytes -= bytes.length
    this.#write(bytes, bytes.length === 0)
  }

  /** The decoder would ignore all that follows the empty blocks of an end, such as a second archive joined to it. */
  async #feedHeader(): Promise<void> {
    let block = await this.#take(BLOCK, BLOCK)
    let hasEndMark = false
    for (; block.length > 0 && !block.some(Boolean); block = await this.#take(BLOCK, BLOCK)) hasEndMark = true
    this.#write(hasEndMark && block.length === 0 ? new Uint8Array(2 * BLOCK) : block, block.length < BLOCK)
  }

  async #take(least: number, most: number): Promise<Uint8Array> {
    while (this.#unread.length < least) {
      const { done, value } = await this.chunks.next()
      if (done) break
      // A copy, since the decoder keeps it.
      this.#unread = Buffer.concat([this.#unread, value])
    }
    const taken = this.#unread.subarray(0, most)
    this.#unread = this.#unread.subarray(taken.length)
    return taken
  }

  /** The decoder's failures reach the reader too. */
  #write(bytes: Uint8Array, isLast: boolean): void {
    this.#hasEnded = isLast
    this.sink.write(bytes).catch(() => {})
    if (isLast) this.sink.close().catch(() => {})
  }
}

function explain(error: unknown): unknown {
  if (error instanceof MarcError || (error as NodeJS.ErrnoException).syscall) return error
  const { message } = error as Error
  if (/truncated/.test(message))
    return new MarcError('TRUNCATED', 'the tar archive is truncated; fetch it again')
  return new MarcError('MALFORMED', `the tar archive is damaged (${message})`)
}

export async function* tarMembers(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Member> {
  // Loaded here, since most jobs meet no archive.
  const { readable, writable } = (await import('modern-tar')).createTarDecoder({ strict: true })
  const feed = new Feed(chunks[Symbol.asyncIterator](), writable.getWriter())
  const entries = readable.getReader()
  for (let entry = await feed.next(entries); entry; entry = await feed.next(entries)) {
    const { type = 'file', size } = entry.header
    feed.bodyBytes = Math.ceil(size / BLOCK) * BLOCK
    const name = entry.header.name.replace(/^\.\//, '')
    const body = entry.body.getReader()
    async function* content(): AsyncGenerator<Uint8Array> {
      for (let chunk = await feed.next(body); chunk; chunk = await feed.next(body)) yield chunk
    }
    if (type === 'file') yield { name, content: { input: content() } }
    else if (type !== 'directory') yield { name, content: { note: `skipped a ${type}` } }
    // The member's reader has reported it.
    if (feed.failure) return
    await body.cancel().catch(() => {})
  }
}
