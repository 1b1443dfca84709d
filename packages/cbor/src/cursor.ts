import { type Limits, MarcError } from '@mrrc/core'
import { ARRAY, BREAK, BYTES, MAP, SIMPLE, TAG, TEXT } from './layout.js'

export const INDEFINITE = -1

/** Walks the structure of CBOR items without building them (RFC 8949, section 3). */
export class Cursor {
  /** The major type of the last head read. */
  major = 0
  /** Its length, count or value, or INDEFINITE. */
  count = 0
  /** Whether `skipItem` has stepped over a tag. */
  hasMetTag = false

  constructor(
    readonly bytes: Uint8Array,
    public at: number,
    readonly end: number,
  ) {}

  /** False if the bytes end first. */
  readHead(): boolean {
    if (this.at >= this.end) return false
    const initial = this.bytes[this.at++]!
    const info = initial & 0x1f
    this.major = initial & 0xe0
    this.count = info
    return info < 24 || this.#readLongCount(initial)
  }

  /** Steps over a break, if one is next. */
  takeBreak(): boolean {
    if (this.at >= this.end || this.bytes[this.at] !== BREAK) return false
    this.at++
    return true
  }

  /** The content of the well-formed string whose head was just read. */
  readChunks(): Uint8Array[] {
    const readChunk = (): Uint8Array => {
      this.at += this.count
      return this.bytes.subarray(this.at - this.count, this.at)
    }
    if (this.count !== INDEFINITE) return [readChunk()]
    const chunks: Uint8Array[] = []
    while (!this.takeBreak() && this.readHead()) chunks.push(readChunk())
    return chunks
  }

  /** Steps over one whole item. False if the bytes end first. */
  skipItem(limits: Limits, depth = 1): boolean {
    if (!this.readHead()) return false
    const { major, count } = this
    if (major < BYTES || major === SIMPLE) return true
    if (major !== TAG && count > limits.maxRecordBytes) {
      throw new MarcError(
        'LIMIT_EXCEEDED',
        `an item declares a length of ${count}, over maxRecordBytes (${limits.maxRecordBytes})`,
      )
    }
    if (major <= TEXT && count !== INDEFINITE) {
      this.at += count
      return this.at <= this.end
    }
    if (depth > limits.maxDepth)
      throw new MarcError('LIMIT_EXCEEDED', `items are nested deeper than maxDepth (${limits.maxDepth})`)
    if (major === TAG) {
      this.hasMetTag = true
      return this.skipItem(limits, depth + 1)
    }
    if (count === INDEFINITE) return this.#skipToBreak(major, limits, depth + 1)
    for (let left = major === MAP ? count * 2 : count; left > 0; left--) {
      if (!this.skipItem(limits, depth + 1)) return false
    }
    return true
  }

  #skipToBreak(major: number, limits: Limits, depth: number): boolean {
    let items = 0
    for (; !this.takeBreak(); items++) {
      const initial = this.bytes[this.at]!
      if (major < ARRAY && this.at < this.end && ((initial & 0xe0) !== major || (initial & 0x1f) === 31))
        throw malformed(initial)
      if (!this.skipItem(limits, depth)) return false
    }
    if (major === MAP && items % 2 === 1) throw malformed(BREAK)
    return true
  }

  #readLongCount(initial: number): boolean {
    const info = initial & 0x1f
    if (info === 31 && this.major >= BYTES && this.major <= MAP) {
      this.count = INDEFINITE
      return true
    }
    if (info > 27) throw malformed(initial)
    const end = this.at + (1 << (info - 24))
    if (end > this.end) return false
    let count = 0
    while (this.at < end) count = count * 256 + this.bytes[this.at++]!
    this.count = count
    return true
  }
}

function malformed(byte: number): MarcError {
  return new MarcError(
    'MALFORMED',
    `expected a CBOR item, found the byte ${byte.toString(16).toUpperCase().padStart(2, '0')}`,
  )
}
