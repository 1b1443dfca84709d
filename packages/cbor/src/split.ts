import { type Input, type Limits, MarcError } from '@mrrc/core'
import { wordsOf } from '@mrrc/core/tools'
import { Cursor, INDEFINITE } from './cursor.js'
import { ARRAY, BREAK, FIELDS_KEY, LEADER_KEY, MAP, SELF_DESCRIBE, TAG, TEXT } from './layout.js'
import { References, SHAREABLE, STRING_NAMESPACE } from './references.js'

const NEED_MORE = -1
/** The low bits of the first byte of an item of indefinite length. */
const UNCOUNTED = 31
/** A record, its fields, a field, its subfields and a subfield. */
const RECORD_DEPTH = 5

/** Finds the records of a sequence, and of any array at its top level. */
export class Splitter {
  /** How many items the open array still has, or INDEFINITE. */
  #inArray = 0
  #hasStarted = false
  readonly #references: References

  constructor(private readonly limits: Limits) {
    this.#references = new References(limits)
  }

  split(input: Input): number {
    let used = 0
    while (used < input.bytes.length) {
      const end = this.#next(input, used)
      if (end === NEED_MORE) return used
      used = end
    }
    if (input.atEnd && this.#inArray !== 0) {
      this.#inArray = 0
      input.reject(used, used, new MarcError('TRUNCATED', 'the input ends before its array of records does'))
    }
    return used
  }

  #next(input: Input, start: number): number {
    const { bytes } = input
    const countsStrings = this.#inArray !== 0 && this.#references.countsStrings
    const usualEnd = !countsStrings && opensRecord(bytes[start]!) ? findUsualEnd(bytes, start) : -1
    if (usualEnd > 0) return this.#frame(input, start, usualEnd)
    const cursor = new Cursor(bytes, start, bytes.length)
    if (SELF_DESCRIBE.isAt(wordsOf(bytes), start, bytes.length)) cursor.at += SELF_DESCRIBE.length
    if (this.#inArray === INDEFINITE && cursor.takeBreak()) {
      this.#inArray = 0
      return cursor.at
    }
    const itemStart = cursor.at
    const major = itemStart < bytes.length ? bytes[itemStart]! & 0xe0 : TAG
    if (!this.#hasStarted && major !== MAP && major !== ARRAY && major !== TAG) {
      throw new MarcError(
        'WRONG_FORMAT',
        'not MARC in CBOR: expected a map with "leader" and "fields", or an array of them',
      )
    }
    const arrayTags = this.#inArray === 0 ? takeArrayTags(cursor) : undefined
    const opensArray = arrayTags !== undefined
    if (this.#inArray === 0) this.#references.begin(arrayTags ?? [])
    let fault: MarcError | undefined
    try {
      if (!(opensArray ? cursor.readHead() : cursor.skipItem(this.limits))) {
        if (!input.atEnd) return NEED_MORE
        fault = new MarcError('TRUNCATED', 'the record is truncated: it declares more than the input holds')
      }
    } catch (error) {
      if (!(error instanceof MarcError)) throw error
      fault = error
    }
    if (fault) return this.#skipDamage(input, start, fault)
    if (!opensArray && (cursor.hasMetTag || countsStrings))
      return this.#frameExpanded(input, itemStart, cursor.at)
    if (!opensArray) return this.#frame(input, itemStart, cursor.at)
    this.#hasStarted = true
    this.#inArray = cursor.count
    return cursor.at
  }

  #frame(input: Input, start: number, end: number): number {
    input.frame(start, end)
    return this.#passItem(end)
  }

  #frameExpanded(input: Input, start: number, end: number): number {
    try {
      const bytes = this.#references.expand(input.bytes, start, end)
      input.frame(0, bytes.length, { bytes })
    } catch (error) {
      if (!(error instanceof MarcError)) throw error
      input.reject(start, end, error)
    }
    return this.#passItem(end)
  }

  #passItem(end: number): number {
    this.#hasStarted = true
    if (this.#inArray > 0) this.#inArray--
    return end
  }

  /** CBOR has no separators, so reading goes on at the next bytes that a record starts with. */
  #skipDamage(input: Input, start: number, fault: MarcError): number {
    const { bytes } = input
    const words = wordsOf(bytes)
    let end = start + 1
    while (end < bytes.length && !startsRecord(words, end, bytes.length)) end++
    if (end === bytes.length && !input.atEnd) return NEED_MORE
    input.reject(start, end, fault)
    this.#references.loseCount()
    this.#hasStarted = true
    if (end === bytes.length) this.#inArray = 0
    else if (this.#inArray > 0) this.#inArray--
    return end
  }
}

/** If an array is next, steps over the tags that let its records point to each other, and returns them. */
function takeArrayTags(cursor: Cursor): number[] | undefined {
  const ahead = new Cursor(cursor.bytes, cursor.at, cursor.end)
  const tags: number[] = []
  // Both tags have a head of two or three bytes.
  while (tags.length < 2 && [TAG | 24, TAG | 25].includes(ahead.bytes[ahead.at]!)) {
    if (!ahead.readHead() || (ahead.count !== SHAREABLE && ahead.count !== STRING_NAMESPACE)) return undefined
    tags.push(ahead.count)
  }
  if (ahead.at >= ahead.end || (ahead.bytes[ahead.at]! & 0xe0) !== ARRAY) return undefined
  cursor.at = ahead.at
  return tags
}

function startsRecord(words: DataView, at: number, end: number): boolean {
  return (
    opensRecord(words.getUint8(at)) &&
    (LEADER_KEY.isAt(words, at + 1, end) || FIELDS_KEY.isAt(words, at + 1, end))
  )
}

function opensRecord(initial: number): boolean {
  return initial === (MAP | 2) || initial === (MAP | UNCOUNTED)
}

/** For each open item of indefinite length: how many items are due after it, and how many make one of its entries. */
const unclosed = /* @__PURE__ */ new Int32Array(2 * RECORD_DEPTH)

/** The end of an item made of maps, arrays and text, whose counts are small or indefinite, or -1. */
function findUsualEnd(bytes: Uint8Array, start: number): number {
  const last = bytes.length - 3
  let at = start
  let open = 0
  for (let left = 1; ; ) {
    for (; left > 0; left--) {
      if (at > last) return -1
      const initial = bytes[at++]!
      const major = initial & 0xe0
      let count = initial & 0x1f
      if (count === 24) count = bytes[at++]!
      else if (count === 25) count = (bytes[at++]! << 8) | bytes[at++]!
      else if (count > 25) {
        if (count !== UNCOUNTED || (major !== MAP && major !== ARRAY)) return -1
        if (open === unclosed.length || left > 2 ** 30) return -1
        unclosed[open++] = left - 1
        unclosed[open++] = major === MAP ? 2 : 1
        break
      }
      if (major === TEXT) at += count
      else if (major === MAP) left += count * 2
      else if (major === ARRAY) left += count
      else return -1
    }
    if (open === 0) return at <= bytes.length ? at : -1
    if (at < bytes.length && bytes[at] === BREAK) {
      at++
      open -= 2
      left = unclosed[open]!
    } else left = unclosed[open - 1]!
  }
}
