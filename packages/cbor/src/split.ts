import { type Input, type Limits, MarcError } from '@mrrc/core'
import { wordsOf } from '@mrrc/core/tools'
import { Cursor, INDEFINITE } from './cursor.js'
import { ARRAY, MAP, RECORD_START, SELF_DESCRIBE, TAG, TEXT } from './layout.js'

const NEED_MORE = -1

/** Finds the records of a sequence, and of any array at its top level. */
export class Splitter {
  /** How many items the open array still has, or INDEFINITE. */
  #inArray = 0
  #hasStarted = false

  constructor(private readonly limits: Limits) {}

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
    const usualEnd = bytes[start] === (MAP | 2) ? findUsualEnd(bytes, start) : -1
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
    const opensArray = major === ARRAY && this.#inArray === 0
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
    if (!opensArray) return this.#frame(input, itemStart, cursor.at)
    this.#hasStarted = true
    this.#inArray = cursor.count
    return cursor.at
  }

  #frame(input: Input, start: number, end: number): number {
    input.frame(start, end)
    this.#hasStarted = true
    if (this.#inArray > 0) this.#inArray--
    return end
  }

  /** CBOR has no separators, so reading goes on at the next bytes that a record starts with. */
  #skipDamage(input: Input, start: number, fault: MarcError): number {
    const { bytes } = input
    const words = wordsOf(bytes)
    let end = start + 1
    while (end < bytes.length && !RECORD_START.isAt(words, end, bytes.length)) end++
    if (end === bytes.length && !input.atEnd) return NEED_MORE
    input.reject(start, end, fault)
    this.#hasStarted = true
    if (end === bytes.length) this.#inArray = 0
    else if (this.#inArray > 0) this.#inArray--
    return end
  }
}

/** The end of an item made of maps, arrays and strings with small counts, or -1. It keeps no stack. */
function findUsualEnd(bytes: Uint8Array, start: number): number {
  const last = bytes.length - 3
  let at = start
  for (let left = 1; left > 0; left--) {
    if (at > last) return -1
    const initial = bytes[at++]!
    let count = initial & 0x1f
    if (count === 24) count = bytes[at++]!
    else if (count === 25) count = (bytes[at++]! << 8) | bytes[at++]!
    else if (count > 25) return -1
    const major = initial & 0xe0
    if (major === TEXT) at += count
    else if (major === MAP) left += count * 2
    else if (major === ARRAY) left += count
    else return -1
  }
  return at <= bytes.length ? at : -1
}
