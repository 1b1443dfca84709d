import { isDigit } from '@mrrc/core/internal'
import { CR, LF, NUMBER_LENGTH, SCRIPT_AT, SPACE } from './syntax.js'

const MAX_NUMBER_LENGTH = 20

/** Steps through lines, and finds the system number of each. */
export class LineCursor {
  bytes: Uint8Array = new Uint8Array(0)
  /** The line's text, without its line end or a byte order mark. */
  start = 0
  end = 0
  /** Where the next line starts. */
  next = 0
  /** Where the tag is, or -1 if the line does not start with a system number and a space. */
  tagAt = -1
  #limit = 0

  open(bytes: Uint8Array, start: number, limit: number): this {
    this.bytes = bytes
    this.next = start
    this.#limit = limit
    return this
  }

  advance(): boolean {
    const { bytes } = this
    let start = this.next
    if (start >= this.#limit) return false
    let end = bytes.indexOf(LF, start)
    if (end < 0 || end >= this.#limit) end = this.next = this.#limit
    else this.next = end + 1
    while (end > start && bytes[end - 1] === CR) end--
    if (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3
    let at = start
    while (at < end && isDigit(bytes[at]!)) at++
    const isNumber = at - start >= NUMBER_LENGTH && at - start <= MAX_NUMBER_LENGTH
    const hasPrefix = at + 4 <= end && bytes[at] === SPACE && (at + 6 >= end || bytes[at + 6] === SPACE)
    this.tagAt = isNumber && hasPrefix ? at + 1 : -1
    this.start = start
    this.end = end
    return true
  }

  get hasLineEnd(): boolean {
    return this.bytes[this.next - 1] === LF
  }

  /** Padding, the DOS end-of-file byte, and the nine zeros that end a record in Melinda count as blank. */
  get isBlank(): boolean {
    if (this.end - this.start === NUMBER_LENGTH && this.hasLineEnd && this.#isAllZeros()) return true
    for (let at = this.start; at < this.end; at++) {
      const byte = this.bytes[at]
      if (byte !== SPACE && byte !== 0x09 && byte !== 0x1a && byte !== 0) return false
    }
    return true
  }

  #isAllZeros(): boolean {
    return this.bytes.subarray(this.start, this.end).every((byte) => byte === 0x30)
  }

  get hasScriptCode(): boolean {
    const at = this.tagAt + SCRIPT_AT
    const code = this.bytes[at]!
    return (
      at < this.end && code >= 0x41 && code <= 0x5a && (at + 1 === this.end || this.bytes[at + 1] === SPACE)
    )
  }

  /** Whether this line's system number, and the space after it, are also at `other`. */
  hasNumberAt(other: number): boolean {
    const { bytes, start, tagAt } = this
    for (let at = start; at < tagAt; at++) if (bytes[at] !== bytes[other + at - start]) return false
    return true
  }
}
