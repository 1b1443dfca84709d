import { allocate, asNative } from '../bytes/native.js'
import type { Limits } from '../context/options.js'
import { MarcError, type MarcErrorCode, type Place } from '../errors.js'
import { countLineFeeds } from '../text/lines.js'
import { HEADROOM, isDonated } from './donation.js'
import type { Decoder, Frame, FrameDetails, Input } from './format.js'
import { type Problem, problemFrom } from './problem.js'

/** A record's bytes, or a problem that the splitting found. An `error` stands for a record. */
export interface Entry extends Frame<unknown> {
  readonly problem: Problem | undefined
  /** Set where the bytes are a run of so many sound records; see `Input.pass`. */
  readonly passed?: number
}

const NO_BYTES = new Uint8Array(0)
/** A record that passes the limit by less than this is skipped; a longer one ends the reading. */
const OVERRUN = 2 ** 20
/** Past this, unread input is split again only when it has grown by a quarter, which keeps time linear. */
const LONG_WAIT = 2 ** 18

/** Cuts a stream of chunks into frames, wherever the chunks happen to split. */
export class Framer implements Input<unknown> {
  bytes: Uint8Array = NO_BYTES
  offset = 0
  atEnd = false
  /** True once the input has ended or cannot be followed further. */
  stopped = false
  readonly #decoder: Decoder<unknown>
  readonly #limits: Limits
  #buffer: Uint8Array = NO_BYTES
  #start = 0
  #end = 0
  #waitFor = 0
  #entries: Entry[] = []
  #foundRecord = false
  /** The line of `bytes[#lineCountedTo]`. */
  #line = 1
  #lineCountedTo = 0

  readonly pass: Input['pass']

  constructor(decoder: Decoder<unknown>, limits: Limits, takesRuns = false) {
    this.pass = takesRuns ? (start, end, count) => this.#addRun(start, end, count) : undefined
    this.#decoder = decoder
    this.#limits = limits
  }

  /** Takes the next chunk, or undefined at the end, and yields the entries that it completes. */
  *push(chunk: Uint8Array | undefined): Generator<Entry[]> {
    if (this.stopped) return
    this.atEnd = chunk === undefined
    try {
      this.#append(this.#decoder.transcode?.(chunk ?? NO_BYTES, this.atEnd) ?? chunk ?? NO_BYTES)
      if (!this.atEnd && this.#end - this.#start < this.#waitFor) return
      while (this.#split()) if (this.#entries.length > 0) yield this.#takeEntries()
      this.#checkRemainder()
    } catch (error) {
      this.#stop(error)
    }
    if (this.#entries.length > 0) yield this.#takeEntries()
  }

  /** The source failed. Damage to it, such as a cut in gzip, is reported after the records before it. */
  *fail(error: unknown): Generator<Entry[]> {
    if (!(error instanceof MarcError)) throw error
    this.#waitFor = 0
    yield* this.push(NO_BYTES)
    if (this.stopped) return
    this.#stop(error)
    yield this.#takeEntries()
  }

  frame(start: number, end: number, details?: FrameDetails<unknown>): void {
    const { maxRecordBytes } = this.#limits
    const offset = details?.bytes ? undefined : this.offset + start
    let problem: Problem | undefined
    if (end - start > maxRecordBytes) {
      if (!this.#decoder.readsBlocks && end - start > maxRecordBytes + OVERRUN)
        throw this.#tooLong('maxRecordBytes')
      problem = problemFrom(this.#tooLong('maxRecordBytes'))
    }
    this.#foundRecord = true
    const bytes = details?.bytes ? asNative(details.bytes) : this.bytes
    this.#entries.push({
      bytes,
      start,
      end,
      offset,
      line: details?.line ?? this.#lineIfText(offset, start),
      state: details?.state,
      problem,
    })
  }

  reject(start: number, end: number, error: MarcError): void {
    this.#foundRecord = true
    this.#addProblem(problemFrom(error), start, end, this.offset + start)
  }

  warn(code: MarcErrorCode, reason: string, place: Place = {}): void {
    this.#addProblem({ severity: 'warning', code, reason, place }, 0, 0, undefined)
  }

  lineAt(position: number): number {
    const from = this.#lineCountedTo
    if (position < from) return this.#line - countLineFeeds(this.bytes, position, from)
    this.#line += countLineFeeds(this.bytes, from, position)
    this.#lineCountedTo = position
    return this.#line
  }

  #lineIfText(offset: number | undefined, position: number): number | undefined {
    return this.#decoder.transcode && offset !== undefined ? this.lineAt(position) : undefined
  }

  #addRun(start: number, end: number, passed: number): void {
    this.#foundRecord = true
    this.#entries.push({
      bytes: this.bytes,
      start,
      end,
      offset: this.offset + start,
      state: undefined,
      problem: undefined,
      passed,
    })
  }

  #addProblem(problem: Problem, start: number, end: number, offset: number | undefined): void {
    this.#entries.push({
      bytes: this.bytes,
      start,
      end,
      offset,
      line: this.#lineIfText(offset, start),
      state: undefined,
      problem,
    })
  }

  /** Chunks are copied, unless they were donated: their owner may reuse them, while records keep their bytes. */
  #append(chunk: Uint8Array): void {
    if (isDonated(chunk) && this.#adopt(chunk)) return
    if (this.#end + chunk.length > this.#buffer.length) {
      const unread = this.#end - this.#start
      const buffer = allocate(chunk.length + (unread > chunk.length ? unread * 2 : unread))
      buffer.set(this.#buffer.subarray(this.#start, this.#end))
      this.#buffer = buffer
      this.#start = 0
      this.#end = unread
    }
    this.#buffer.set(chunk, this.#end)
    this.#end += chunk.length
  }

  #adopt(chunk: Uint8Array): boolean {
    const { buffer, byteOffset } = chunk
    if (buffer !== this.#buffer.buffer) {
      const unread = this.#buffer.subarray(this.#start, this.#end)
      if (byteOffset !== HEADROOM || unread.length > HEADROOM) return false
      this.#start = HEADROOM - unread.length
      new Uint8Array(buffer).set(unread, this.#start)
    }
    this.#end = byteOffset + chunk.length
    this.#buffer = asNative(new Uint8Array(buffer, 0, this.#end))
    return true
  }

  #split(): boolean {
    this.bytes = this.#buffer.subarray(this.#start, this.#end)
    const used = this.#decoder.split(this)
    if (this.#decoder.transcode) this.#line = this.lineAt(used)
    this.#lineCountedTo = 0
    this.#start += used
    this.offset += used
    return used > 0
  }

  #checkRemainder(): void {
    const unread = this.#end - this.#start
    const limit = this.#decoder.readsBlocks ? 'maxBlockBytes' : 'maxRecordBytes'
    const most = this.#limits[limit] + OVERRUN
    if (unread > most) throw this.#tooLong(limit)
    this.#waitFor = unread > LONG_WAIT ? Math.min(unread * 1.25, most + 1) : 0
    this.stopped = this.atEnd
    if (this.atEnd && unread > 0) {
      const reason = `the input ends ${unread} bytes into a record; it was probably cut short in transfer`
      this.reject(0, unread, new MarcError('TRUNCATED', reason))
    }
  }

  #tooLong(limit: keyof Limits): MarcError {
    const unit = limit === 'maxBlockBytes' ? 'block' : 'record'
    return new MarcError(
      'LIMIT_EXCEEDED',
      `a ${unit} is longer than ${limit}, ${this.#limits[limit]} bytes; raise that limit to read it`,
    )
  }

  #stop(error: unknown): void {
    if (!(error instanceof MarcError)) throw error
    this.stopped = true
    this.#addProblem(stoppingProblem(error, this.#foundRecord), 0, 0, undefined)
  }

  #takeEntries(): Entry[] {
    const entries = this.#entries
    this.#entries = []
    return entries
  }
}

/** With no record before it, a fault means that there is nothing to keep. Disorder puts those before it in doubt. */
export function stoppingProblem(error: MarcError, foundRecord: boolean): Problem {
  if (!foundRecord || error.code === 'OUT_OF_ORDER') return problemFrom(error, 'fatal')
  const reason =
    error.code === 'TRUNCATED' ? error.reason : `${error.reason}; the rest of the input was not read`
  return { ...problemFrom(error), reason }
}

/** Whether the entry takes a record number. */
export function isRecord(entry: Entry): boolean {
  return entry.problem === undefined || entry.problem.severity === 'error'
}
