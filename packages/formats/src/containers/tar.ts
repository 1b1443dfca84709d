import { setImmediate } from 'node:timers/promises'
import { MarcError } from '@mrrc/core'
import type { Member } from '@mrrc/core/node'
import { createTarDecoder } from 'modern-tar'

/**
 * Gives the decoder input only while something is waiting for it. A stream that fails drops what it has queued,
 * so with input ahead of the reader, a cut would also cost the records before it.
 */
class Feed {
  readonly decoder = createTarDecoder({ strict: true })
  /** Set once the archive has failed. */
  failure: unknown
  readonly #sink = this.decoder.writable.getWriter()
  #hasEnded = false

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  async next<Item>(reader: ReadableStreamDefaultReader<Item>): Promise<Item | undefined> {
    const reading = reader.read()
    try {
      while (!this.#hasEnded && !(await Promise.race([reading, setImmediate()]))) await this.#feed()
      return (await reading).value
    } catch (error) {
      this.failure = explain(error)
      throw this.failure
    }
  }

  async #feed(): Promise<void> {
    const { done, value } = await this.chunks.next()
    this.#hasEnded = done === true
    // The decoder keeps its chunks, and its failure reaches the reader too.
    void (done ? this.#sink.close() : this.#sink.write(new Uint8Array(value))).catch(() => {})
  }
}

function explain(error: unknown): unknown {
  if (error instanceof MarcError || (error as NodeJS.ErrnoException).syscall) return error
  const { message } = error as Error
  if (/truncated/.test(message)) return new MarcError('TRUNCATED', 'the tar archive is truncated; fetch it again')
  return new MarcError('MALFORMED', `the tar archive is damaged (${message})`)
}

export async function* tarMembers(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Member> {
  const feed = new Feed(chunks[Symbol.asyncIterator]())
  const entries = feed.decoder.readable.getReader()
  for (let entry = await feed.next(entries); entry; entry = await feed.next(entries)) {
    const { type = 'file' } = entry.header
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
