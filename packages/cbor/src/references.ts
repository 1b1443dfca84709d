// Tags by which an item points back to an earlier one, which may lie in an earlier record.
import { type Limits, MarcError } from '@mrrc/core'
import { ByteWriter } from '@mrrc/core/tools'
import { Cursor, INDEFINITE } from './cursor.js'
import { ARRAY, BREAK, BYTES, MAP, TAG, TEXT, writeHead } from './layout.js'

const STRING_REFERENCE = 25
export const SHAREABLE = 28
const SHARED_REFERENCE = 29
export const STRING_NAMESPACE = 256
/** cbor-x defines a list of keys once, under a tag of its choice. */
const KEYS_DEFINITION = 0xdfff
const FIRST_KEYS_TAG = 0xe000
const LAST_KEYS_TAG = 0xe0ff
const MOST_KEYS = 1024
/** To ignore these would misread what they hold. */
const UNREAD_TAGS: Record<number, string> = {
  51: 'packed values',
  57337: "cbor-x's bundled strings",
  57342: "cbor-x's separate record definitions",
}

/** How many times its size an input may grow, beyond one record of the largest size. */
const MOST_GROWTH = 256
/** Roughly what an entry of a table takes in memory, beside its bytes. */
const ENTRY_BYTES = 64

/** Part of a record as it was expanded. */
interface Span {
  record: { bytes: Uint8Array | undefined }
  start: number
  end: number
}

/** Rewrites the records of one input, in order, as CBOR without references. */
export class References {
  /** An entry is undefined while its value is still open. */
  #shared: (Span | undefined)[] = []
  #strings: Span[] | undefined
  readonly #keys = new Map<number, Uint8Array[]>()
  /** After a lost record, further entries would get the wrong numbers. */
  #isCounting = true
  #kept = 0
  #allowance: number
  readonly #out = new ByteWriter()
  #record: Span['record'] = { bytes: undefined }

  constructor(private readonly limits: Limits) {
    this.#allowance = limits.maxRecordBytes
  }

  /** Whether even a record without tags has strings that a later one may point to. */
  get countsStrings(): boolean {
    return this.#strings !== undefined
  }

  /** Starts an item of the top level. `tags` are those around it, if it is an array of records. */
  begin(tags: number[]): void {
    this.#shared = tags.filter((tag) => tag === SHAREABLE).map(() => undefined)
    this.#strings = tags.includes(STRING_NAMESPACE) ? [] : undefined
    this.#isCounting = true
    this.#kept = 0
  }

  loseCount(): void {
    this.#isCounting = false
  }

  /** Takes a well-formed item. */
  expand(bytes: Uint8Array, start: number, end: number): Uint8Array {
    const strings = this.#strings
    this.#allowance += MOST_GROWTH * (end - start)
    this.#record = { bytes: undefined }
    this.#out.length = 0
    try {
      if (this.#kept > this.limits.maxBlockBytes) {
        const reason = `the values that tags 25 and 29 may point to exceed maxBlockBytes (${this.limits.maxBlockBytes})`
        throw new MarcError('LIMIT_EXCEEDED', reason)
      }
      this.#copyItem(new Cursor(bytes, start, end))
    } catch (error) {
      this.#strings = strings
      this.loseCount()
      throw error
    } finally {
      this.#record.bytes = new Uint8Array(this.#out.bytes.subarray(0, this.#out.length))
      if (this.countsStrings || this.#shared.length > 0) this.#kept += this.#out.length
    }
    return this.#record.bytes
  }

  #copyItem(cursor: Cursor): void {
    const start = cursor.at
    cursor.readHead()
    const { major, count, bytes } = cursor
    if (major === TAG) {
      this.#copyTagged(count, cursor)
      return
    }
    const isString = major === BYTES || major === TEXT
    if (isString) cursor.readChunks()
    const from = this.#out.length
    this.#write(bytes.subarray(start, cursor.at))
    if (isString && this.#strings && this.#isCounting && count >= leastNumbered(this.#strings.length))
      this.#strings.push(this.#spanFrom(from))
    if (major !== ARRAY && major !== MAP) return
    if (count === INDEFINITE) {
      while (!cursor.takeBreak()) this.#copyItem(cursor)
      this.#out.writeByte(BREAK)
    } else for (let left = major === MAP ? count * 2 : count; left > 0; left--) this.#copyItem(cursor)
  }

  #copyTagged(tag: number, cursor: Cursor): void {
    if (tag in UNREAD_TAGS)
      throw new MarcError('UNSUPPORTED', `tag ${tag} (${UNREAD_TAGS[tag]}) cannot be read; write without it`)
    if (tag === STRING_REFERENCE || tag === SHARED_REFERENCE) {
      const index = readNumber(tag, cursor)
      const span = (tag === STRING_REFERENCE ? this.#strings : this.#shared)?.[index]
      if (!span) throw malformed(tag, `points to value ${index}, which is missing, damaged or contains it`)
      this.#write((span.record.bytes ?? this.#out.bytes).subarray(span.start, span.end))
    } else if (tag === SHAREABLE && this.#isCounting) {
      const index = this.#shared.push(undefined) - 1
      const from = this.#out.length
      this.#copyItem(cursor)
      this.#shared[index] = this.#spanFrom(from)
    } else if (tag === STRING_NAMESPACE) {
      const outer = this.#strings
      this.#strings = []
      this.#copyItem(cursor)
      this.#strings = outer
    } else if (tag >= KEYS_DEFINITION && tag <= LAST_KEYS_TAG) this.#copyAsMap(tag, cursor)
    else this.#copyItem(cursor)
  }

  #copyAsMap(tag: number, cursor: Cursor): void {
    const values = readLength(tag, cursor) - (tag === KEYS_DEFINITION ? 2 : 0)
    if (values < 0) throw malformed(tag, 'holds no list of keys')
    const keys = tag === KEYS_DEFINITION ? this.#defineKeys(cursor) : this.#keys.get(tag)
    if (!keys) throw malformed(tag, 'is a cbor-x record whose keys are not defined in this input')
    if (keys.length !== values) throw malformed(tag, `has ${values} values for ${keys.length} keys`)
    this.#out.reserve(8)
    this.#out.length = writeHead(this.#out.words, this.#out.length, MAP, values)
    for (const key of keys) {
      this.#write(key)
      this.#copyItem(cursor)
    }
  }

  #defineKeys(cursor: Cursor): Uint8Array[] {
    const tag = readNumber(KEYS_DEFINITION, cursor)
    if (tag < FIRST_KEYS_TAG || tag > LAST_KEYS_TAG) throw malformed(KEYS_DEFINITION, `defines tag ${tag}`)
    const length = readLength(KEYS_DEFINITION, cursor)
    if (length > MOST_KEYS)
      throw new MarcError('LIMIT_EXCEEDED', `tag ${KEYS_DEFINITION} defines over ${MOST_KEYS} keys`)
    const keys = Array.from({ length }, () => {
      const start = cursor.at
      cursor.skipItem(this.limits)
      return new Uint8Array(cursor.bytes.subarray(start, cursor.at))
    })
    this.#keys.set(tag, keys)
    return keys
  }

  #write(bytes: Uint8Array): void {
    const { maxRecordBytes } = this.limits
    if (this.#out.length + bytes.length > maxRecordBytes)
      throw new MarcError(
        'LIMIT_EXCEEDED',
        `references expand the record past maxRecordBytes (${maxRecordBytes})`,
      )
    if (bytes.length > this.#allowance)
      throw new MarcError('LIMIT_EXCEEDED', `references expand the input more than ${MOST_GROWTH} times`)
    this.#allowance -= bytes.length
    this.#out.writeBytes(bytes)
  }

  #spanFrom(start: number): Span {
    this.#kept += ENTRY_BYTES
    return { record: this.#record, start, end: this.#out.length }
  }
}

/** A string gets a number only if a reference to it would be no longer than it is. */
function leastNumbered(next: number): number {
  return next < 24 ? 3 : next < 0x100 ? 4 : next < 0x10000 ? 5 : 7
}

function readNumber(tag: number, cursor: Cursor): number {
  if (!cursor.readHead() || cursor.major !== 0) throw malformed(tag, 'lacks its number')
  return cursor.count
}

function readLength(tag: number, cursor: Cursor): number {
  if (!cursor.readHead() || cursor.major !== ARRAY || cursor.count === INDEFINITE)
    throw malformed(tag, 'lacks its array')
  return cursor.count
}

function malformed(tag: number, fault: string): MarcError {
  return new MarcError('MALFORMED', `tag ${tag} ${fault}`)
}
