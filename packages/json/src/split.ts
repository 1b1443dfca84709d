import { type Input, type Limits, MarcError } from '@mrrc/core'
import { decodeLatin1, decodeUtf8, quote } from '@mrrc/core/tools'
import { OPEN_LIST, OPEN_OBJECT, type Scan, scanValue } from './scan.js'

const NEED_MORE = -1
const CLOSE_LIST = 0x5d
/** White space, commas, NUL, DOS's end of file, RFC 7464's separator, and the bytes of a byte order mark. */
const BETWEEN = /* @__PURE__ */ new Set([0x20, 0x09, 0x0a, 0x0d, 0x2c, 0, 0x1a, 0x1e, 0xef, 0xbb, 0xbf])
/** Enough to see past the indentation and the leader of any record. */
const LOOKAHEAD = 512

/** The Rust mrrc library writes a record as a list that starts with its leader. */
const LIST_RECORD = /^\[\s*\{\s*"leader"\s*:\s*"(?:[^"\\]|\\.)*"\s*\}/
/** An object that holds the records, as web services send them, after any plain members but a leader. */
const ENVELOPE =
  /^\{\s*(?:"(?!leader"|\d{3}")[^"\\]*"\s*:\s*(?:"[^"\\]*"|[\w.+-]+)\s*,\s*)*?"(?:records?|collection|results|data|items)"\s*:\s*(?=\[)/
/** No JSON string can hold the first of these, so after damage they mark a record for certain. */
const RECORD_START =
  /(?:\[\s*(?=\{\s*"leader"\s*:\s*"[^"]*"\s*\}))?\{\s*"?(?:leader|fields|controlfield)"?\s*:|(?<=\n)\{(?="[^"\n]{4})/

/** Finds records in arrays, on lines, or one after another. A frame's state is its number of keys. */
export class Splitter {
  /** What has been entered, outermost first. */
  readonly #open: ('list' | 'envelope')[] = []
  #hasStarted = false
  #sawEnvelope = false

  constructor(private readonly limits: Limits) {}

  split(input: Input<number>): number {
    const { bytes } = input
    let used = 0
    while (used < bytes.length) {
      const next = BETWEEN.has(bytes[used]!) ? used + 1 : this.#next(input, used)
      if (next === NEED_MORE) return used
      used = next
    }
    if (input.atEnd && this.#open.splice(0).length > 0) {
      input.reject(used, used, new MarcError('TRUNCATED', 'the input ends before its array of records does'))
    }
    return used
  }

  #next(input: Input<number>, start: number): number {
    const { bytes } = input
    const byte = bytes[start]
    if (this.#open.at(-1) === 'envelope') return this.#leaveEnvelope(input, start)
    if (byte === CLOSE_LIST && this.#open.pop()) return start + 1
    if (byte !== OPEN_OBJECT && byte !== OPEN_LIST) {
      const found = (): string =>
        quote(decodeUtf8(bytes, start, Math.min(bytes.length, start + 40)).split(/[\r\n]/)[0])
      if (bytes.length - start < 40 && !input.atEnd) return NEED_MORE
      return this.#skipDamage(
        input,
        start,
        new MarcError('MALFORMED', `expected a JSON object, found ${found()}`),
      )
    }

    // The pages of a service's reply are often saved one after another.
    const mayBeEnvelope = !this.#hasStarted || (this.#sawEnvelope && !this.#open.includes('envelope'))
    if (byte === OPEN_LIST || mayBeEnvelope) {
      const head = decodeLatin1(bytes, start, Math.min(bytes.length, start + LOOKAHEAD))
      const isWhole = typeof scanValue(bytes.subarray(start, start + LOOKAHEAD), 0, this.limits) === 'object'
      if (head.length < LOOKAHEAD && !isWhole && !input.atEnd) return NEED_MORE
      const entered =
        byte === OPEN_LIST ? (LIST_RECORD.test(head) ? undefined : '[') : ENVELOPE.exec(head)?.[0]
      if (entered) return this.#enter(byte === OPEN_LIST ? 'list' : 'envelope', start + entered.length)
    }

    const scan = scanValue(bytes, start, this.limits)
    if (scan === 'incomplete' && !input.atEnd) return NEED_MORE
    if (typeof scan !== 'object') return this.#skipDamage(input, start, this.#describe(scan))
    if (
      !this.#hasStarted &&
      !/leader|fields|controlfield|datafield/.test(decodeLatin1(bytes, start, scan.end))
    ) {
      return this.#skipDamage(
        input,
        start,
        new MarcError('MALFORMED', 'expected a record with "leader" and "fields"'),
        scan.end,
      )
    }
    this.#hasStarted = true
    input.frame(start, scan.end, { state: scan.members })
    return scan.end
  }

  #enter(what: 'list' | 'envelope', next: number): number {
    if (this.#open.push(what) > this.limits.maxDepth) throw this.#describe('too deep')
    if (what === 'list') return next
    this.#sawEnvelope = true
    this.#open.push('list')
    return next + 1
  }

  /** Skips the members that follow an envelope's records, unless they hold more records. */
  #leaveEnvelope(input: Input<number>, start: number): number {
    const rest = new Uint8Array(input.bytes.length - start + 1)
    rest[0] = OPEN_OBJECT
    rest.set(input.bytes.subarray(start), 1)
    const scan = scanValue(rest, 0, this.limits)
    if (scan === 'incomplete' && !input.atEnd) return NEED_MORE
    this.#open.pop()
    if (typeof scan !== 'object') return this.#skipDamage(input, start, this.#describe(scan))
    const end = start + scan.end - 1
    if (
      /"(?:leader|subfields?|controlfield|datafield|00\d)"\s*:/.test(decodeLatin1(input.bytes, start, end))
    ) {
      input.reject(
        start,
        end,
        new MarcError(
          'UNSUPPORTED',
          'an object has a leader or a field after its list of records; put them all in that list, or put the leader first',
        ),
      )
    }
    return end
  }

  #skipDamage(input: Input<number>, start: number, fault: MarcError, from = start + 1): number {
    const { bytes, atEnd } = input
    let end = -1
    // Looked for in a growing window, so that each of many damaged lines does not cost the whole chunk.
    for (let size = 4096; end < 0; size *= 4) {
      const limit = Math.min(bytes.length, from + size)
      const found = decodeLatin1(bytes, from, limit).search(RECORD_START)
      const isLast = limit === bytes.length
      if (found >= 0 && (from + found + LOOKAHEAD <= limit || (isLast && atEnd))) end = from + found
      else if (isLast && !atEnd) return NEED_MORE
      else if (isLast) end = limit
    }
    if (end === bytes.length) {
      const holdsMarc = /"(?:leader|fields)"/.test(decodeLatin1(bytes, start, end))
      if (!this.#hasStarted && !holdsMarc && fault.code === 'MALFORMED')
        throw new MarcError('WRONG_FORMAT', `not MARC in JSON: ${fault.reason}`)
      this.#open.length = 0
    }
    this.#hasStarted = true
    const isCutLine = fault.code === 'TRUNCATED' && end < bytes.length
    input.reject(start, end, isCutLine ? this.#describe('unbalanced') : fault)
    return end
  }

  #describe(scan: Exclude<Scan, object>): MarcError {
    if (scan === 'too deep')
      return new MarcError(
        'LIMIT_EXCEEDED',
        `values are nested deeper than maxDepth (${this.limits.maxDepth})`,
      )
    if (scan === 'incomplete')
      return new MarcError('TRUNCATED', 'the record is truncated: the input ends inside it')
    const fault = scan === 'open string' ? 'a line ends inside a string' : 'its brackets do not match'
    return new MarcError('MALFORMED', `the record is not valid JSON: ${fault}`)
  }
}
