import { type Input, type Limits, MarcError } from '@mrrc/core'
import { decodeLatin1, decodeUtf8, quote } from '@mrrc/core/tools'
import { describeDamage, findNextRecord, NEED_MORE } from './damage.js'
import { isMarker, LIST_NAME, LOOKAHEAD, probe } from './probe.js'
import { createQuickScan } from './quick-scan.js'
import {
  COLON,
  endOfString,
  isSpace,
  OPEN_LIST,
  OPEN_OBJECT,
  opensWithLeader,
  QUOTE,
  scanValue,
} from './scan.js'
import { statusOf } from './status.js'

/** White space, commas, NUL, DOS's end of file, RFC 7464's separator, and the bytes of a byte order mark. */
const BETWEEN = /* @__PURE__ */ new Set([0x20, 0x09, 0x0a, 0x0d, 0x2c, 0, 0x1a, 0x1e, 0xef, 0xbb, 0xbf])
/** The Rust mrrc library writes a record as a list that starts with its leader. */
const LIST_RECORD = /^\[\s*\{\s*"leader"\s*:\s*"(?:[^"\\]|\\.)*"\s*\}/
const RECORD_KEY = /"(?:leader|fields|varFields|anies|rawRecord|parsedRecord|record)"/
/** A part of a record, in JSON or inside a string. */
const MARC_TRACE =
  /"(?:subfields?|ind1|marcTag)\\?"\s*:\s*(?:[[{]|\\?".\\?"|"\d)|"00\d\\?"\s*:\s*\\?"|"leader\\?"\s*:\s*\\?"\d|[<:]leader>|\\u001[eE]/
const BARE_VALUE = /^(?:true|false|null|-?\d[\d.eE+-]*|NaN)/
const SHORTEST_REACH = 2 ** 16
const NO_RECORD = 'expected a record with "leader" and "fields"'

/** A list or an envelope that has been entered. */
interface Level {
  bracket: number
  /** Whether each item should be a record or hold one. Anything else is passed over. */
  expectsRecords: boolean
  /** How many records had been met when it was entered. */
  metBefore: number
  /** In an object, the key whose value comes next. */
  key?: string
  /** What an envelope says of its records, if they are deleted or suppressed. */
  status?: { reason: string; line: number }
}

/**
 * Finds records in arrays, on lines, one after another, or in envelopes, which it walks member by member.
 * A frame's state is its number of keys.
 */
export class Splitter {
  /** Outermost first. */
  readonly #open: Level[] = []
  /** Counts records, good or bad, and empty lists of them. */
  #met = 0
  #hasStarted = false
  #isInLongString = false
  /** How far a value is looked into before it is taken to be too long for a record. */
  readonly #reach: number
  readonly #scan: ReturnType<typeof createQuickScan>

  constructor(private readonly limits: Limits) {
    this.#reach = Math.max(limits.maxRecordBytes, SHORTEST_REACH)
    this.#scan = createQuickScan(limits)
  }

  split(input: Input<number>): number {
    const { bytes } = input
    let used = 0
    while (used < bytes.length) {
      const isBetween = BETWEEN.has(bytes[used]!) && !this.#isInLongString
      const next = isBetween ? used + 1 : this.#next(input, used)
      if (next === NEED_MORE) return used
      used = next
    }
    if (input.atEnd && this.#open.length > 0) {
      const what = this.#open.splice(0).at(-1)!.bracket === OPEN_LIST ? 'array of records' : 'envelope'
      input.reject(used, used, new MarcError('TRUNCATED', `the input ends before its ${what} does`))
    }
    return used
  }

  #next(input: Input<number>, start: number): number {
    if (this.#isInLongString) return this.#passLongString(input, start)
    const { bytes } = input
    const byte = bytes[start]!
    const level = this.#open.at(-1)
    const expectsRecords = level?.expectsRecords ?? true
    if (expectsRecords && opensWithLeader(bytes, start)) return this.#takeRecord(input, start)
    if (level && byte === level.bracket + 2) return this.#leave(input, start)
    if (level?.bracket === OPEN_OBJECT && level.key === undefined) return this.#readKey(input, start, level)
    let next: number
    if (byte === OPEN_OBJECT || byte === OPEN_LIST) next = this.#readNested(input, start, expectsRecords)
    else
      next = expectsRecords ? this.#unexpected(input, start, 'a JSON object') : this.#passScalar(input, start)
    if (level && next !== NEED_MORE) level.key = undefined
    return next
  }

  #takeRecord(input: Input<number>, start: number): number {
    const scan = this.#scan(input.bytes, start)
    if (scan === 'incomplete' && !input.atEnd) return NEED_MORE
    if (typeof scan !== 'object') return this.#skipDamage(input, start, describeDamage(scan, this.limits))
    this.#hasStarted = true
    this.#met++
    input.frame(start, scan.end, { state: scan.members })
    return scan.end
  }

  #readNested(input: Input<number>, start: number, expectsRecords: boolean): number {
    const { bytes, atEnd } = input
    const bracket = bytes[start]!
    if (bracket === OPEN_LIST) {
      const head = decodeLatin1(bytes, start, Math.min(bytes.length, start + LOOKAHEAD))
      const isWhole = typeof scanValue(bytes.subarray(start, start + LOOKAHEAD), 0, this.limits) === 'object'
      if (head.length < LOOKAHEAD && !isWhole && !atEnd) return NEED_MORE
      if (LIST_RECORD.test(head)) return this.#takeRecord(input, start)
      if (expectsRecords) return this.#enter(bracket, start, true)
    }
    const limit = Math.min(bytes.length, start + this.#reach)
    const result = probe(bytes, start, limit, this.limits.maxDepth)
    const isNamed = bracket === OPEN_LIST && LIST_NAME.test(this.#open.at(-1)?.key ?? '')
    switch (result.found) {
      case 'envelope':
        return this.#enter(bracket, start, bracket === OPEN_LIST && result.lists === 1)
      case 'nothing':
        if (result.hasEmptyList || (isNamed && result.end === start + 2)) this.#met++
        return expectsRecords && !result.hasEmptyList
          ? this.#takeStranger(input, start, result.end)
          : this.#pass(input, start, result.end)
      case 'no end':
        if (limit - start === this.#reach) return this.#enter(bracket, start, isNamed)
        if (!atEnd) return NEED_MORE
    }
    return bracket === OPEN_LIST ? this.#enter(bracket, start, isNamed) : this.#takeRecord(input, start)
  }

  /** An object with no sure sign of MARC, where a record should be. */
  #takeStranger(input: Input<number>, start: number, end: number): number {
    const { bytes } = input
    const text = decodeLatin1(bytes, start, end)
    if (/leader|fields|controlfield|datafield/.test(text)) return this.#takeRecord(input, start)
    if (this.#open.length > 0 && /"deleted"\s*:\s*true/.test(text) && !MARC_TRACE.test(text)) {
      const id = /"id"\s*:\s*"?([\w.-]+)/.exec(text)?.[1]
      const reason = `${id ? `the entry ${quote(id)}` : 'an entry'} is marked as deleted, and holds no record`
      input.warn('DELETED_RECORD', reason, { line: input.lineAt(start) })
      this.#met++
      return end
    }
    if (this.#hasStarted) return this.#reject(input, start, end, new MarcError('MALFORMED', NO_RECORD))
    if (bytes.length < end + SHORTEST_REACH && !input.atEnd) return NEED_MORE
    const fault = new MarcError('MALFORMED', NO_RECORD)
    return RECORD_KEY.test(decodeLatin1(bytes, end, Math.min(bytes.length, end + SHORTEST_REACH)))
      ? this.#reject(input, start, end, fault)
      : this.#skipDamage(input, start, fault, end)
  }

  #enter(bracket: number, start: number, expectsRecords: boolean): number {
    if (this.#open.push({ bracket, expectsRecords, metBefore: this.#met }) > this.limits.maxDepth)
      throw describeDamage('too deep', this.limits)
    return start + 1
  }

  #leave(input: Input<number>, start: number): number {
    const { bracket, metBefore, status } = this.#open.pop()!
    if (this.#met > metBefore) {
      if (status) input.warn('DELETED_RECORD', status.reason, { line: status.line })
    } else if (bracket === OPEN_OBJECT && (this.#open.at(-1)?.expectsRecords ?? true)) {
      this.#reject(
        input,
        start,
        start,
        new MarcError('MALFORMED', `${NO_RECORD} in the object that ends here`),
      )
    }
    return start + 1
  }

  #readKey(input: Input<number>, start: number, level: Level): number {
    const { bytes } = input
    if (bytes[start] !== QUOTE) return this.#unexpected(input, start, 'a key')
    const end = endOfString(bytes, start + 1, bytes.length)
    let colon = end
    while (colon < bytes.length && isSpace(bytes[colon]!)) colon++
    if (colon + LOOKAHEAD >= bytes.length && !input.atEnd) return NEED_MORE
    if (colon >= bytes.length) return bytes.length
    if (bytes[colon] !== COLON) return this.#unexpected(input, start, 'a key')
    const key = decodeUtf8(bytes, start + 1, end - 1)
    const head = decodeLatin1(bytes, colon + 1, Math.min(bytes.length, colon + LOOKAHEAD))
    const status = statusOf(key, /^\s*"?(\w*)/.exec(head)![1])
    if (status) {
      const reason = `${quote(key)} marks the records of an envelope as ${status}; read them as they stand`
      level.status = { reason, line: input.lineAt(start) }
    }
    if (isMarker(key, bytes, colon + 1)) {
      const reason = `an object has ${quote(key)} after its list of records; put them all in that list, or put the leader first`
      this.#reject(input, start, end, new MarcError('UNSUPPORTED', reason))
    }
    level.key = key
    return colon + 1
  }

  #passScalar(input: Input<number>, start: number): number {
    const { bytes, atEnd } = input
    if (bytes[start] !== QUOTE) {
      if (bytes.length - start < LOOKAHEAD && !atEnd) return NEED_MORE
      const value = BARE_VALUE.exec(decodeLatin1(bytes, start, Math.min(bytes.length, start + LOOKAHEAD)))
      return value ? start + value[0].length : this.#unexpected(input, start, 'a value')
    }
    const limit = Math.min(bytes.length, start + this.#reach)
    const end = endOfString(bytes, start + 1, limit)
    if (end <= limit) return this.#pass(input, start, end)
    if (limit - start < this.#reach && !atEnd) return NEED_MORE
    this.#pass(input, start, limit)
    this.#isInLongString = true
    return start + 1
  }

  #passLongString({ bytes, atEnd }: Input<number>, start: number): number {
    const end = endOfString(bytes, start, bytes.length)
    this.#isInLongString = end > bytes.length
    if (end <= bytes.length + 1 || atEnd) return Math.min(end, bytes.length)
    // The last byte is a backslash, which must be read with the next.
    return start < bytes.length - 1 ? bytes.length - 1 : NEED_MORE
  }

  /** Passes over a part of an envelope, which is an error if MARC would go with it. */
  #pass(input: Input<number>, start: number, end: number): number {
    const key = this.#open.at(-1)?.key
    const isField = /^00\d$/.test(key ?? '')
    if (!isField && !MARC_TRACE.test(decodeLatin1(input.bytes, start, end))) return end
    const reason = `${key ? `the key ${quote(key)}` : 'a value'} holds MARC outside a record, or in a form that is not read`
    return this.#reject(input, start, end, new MarcError('UNSUPPORTED', reason))
  }

  #unexpected(input: Input<number>, start: number, expected: string): number {
    const { bytes } = input
    if (bytes.length - start < 40 && !input.atEnd) return NEED_MORE
    const found = quote(decodeUtf8(bytes, start, Math.min(bytes.length, start + 40)).split(/[\r\n]/)[0])
    const fault = new MarcError('MALFORMED', `expected ${expected}, found ${found}`)
    if (bytes[start] !== OPEN_OBJECT) return this.#skipDamage(input, start, fault)
    // An envelope was cut short, and this is the next.
    this.#open.pop()
    return this.#reject(input, start, start, fault)
  }

  #skipDamage(input: Input<number>, start: number, fault: MarcError, from = start + 1): number {
    const { bytes } = input
    const head = decodeLatin1(bytes, start, Math.min(bytes.length, start + LOOKAHEAD))
    const end = findNextRecord(input, from, from === start + 1 ? head : '')
    if (end === NEED_MORE) return end
    if (end === bytes.length) {
      if (
        !this.#hasStarted &&
        fault.code === 'MALFORMED' &&
        !RECORD_KEY.test(decodeLatin1(bytes, start, end))
      )
        throw new MarcError('WRONG_FORMAT', `not MARC in JSON: ${fault.reason}`)
      this.#open.length = 0
    }
    const isCutLine = fault.code === 'TRUNCATED' && end < bytes.length
    this.#reject(input, start, end, isCutLine ? describeDamage('unbalanced', this.limits) : fault)
    return this.#realign(bytes, start, end)
  }

  /** Brings the levels into step with a record found after damage, by what stands before it. */
  #realign(bytes: Uint8Array, start: number, end: number): number {
    let before = end - 1
    while (before > start && isSpace(bytes[before]!)) before--
    const level = this.#open.at(-1)
    if (level?.bracket !== OPEN_OBJECT) return end
    if (bytes[before] === OPEN_LIST) this.#enter(OPEN_LIST, before, true)
    else if (bytes[before] === COLON) level.key = ''
    else while (this.#open.at(-1)?.bracket === OPEN_OBJECT) this.#open.pop()
    return end
  }

  #reject(input: Input<number>, start: number, end: number, error: MarcError): number {
    this.#hasStarted = true
    this.#met++
    input.reject(start, end, error)
    return end
  }
}
