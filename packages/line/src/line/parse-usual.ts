import type { Frame, Limits, MarcRecord } from '@mrrc/core'
import { checkPartCount, isDigit, tagNumber } from '@mrrc/core/internal'
import { isUtf8, RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { mayHoldPrice } from './subfields.js'
import { CONTENT_AT, DOLLAR, LEADER_LENGTH, LF, SPACE } from './syntax.js'

const DELIMITER_LENGTH = 4
/** An 008 of this length may have been trimmed. */
const SHORT_008 = 38

/** Builds a tidy record in YAZ's own form straight from its bytes. `parseAny` reads all others. */
export class UsualParser {
  readonly #assembler = new RecordAssembler()
  #partCount = 0

  parse({ bytes, start, end }: Frame, limits: Limits): MarcRecord | undefined {
    if (
      !isDigit(bytes[start]!) ||
      !isDigit(bytes[start + 3]!) ||
      bytes.indexOf(LF, start) !== start + LEADER_LENGTH
    )
      return
    if (bytes[end - 1] !== LF || !isUtf8(bytes, start, end)) return
    const words = wordsOf(bytes)
    this.#partCount = 0
    this.#assembler.begin()
    this.#assembler.leader(words, start)
    for (let at = start + LEADER_LENGTH + 1; at < end; ) {
      const lineEnd = bytes.indexOf(LF, at)
      if (lineEnd === at ? at + 1 < end : !this.#addField(bytes, words, at, lineEnd)) return
      checkPartCount(this.#partCount, limits)
      at = lineEnd + 1
    }
    return this.#assembler.finish()
  }

  #addField(bytes: Uint8Array, words: DataView, start: number, end: number): boolean {
    const tag = tagNumber(bytes, start)
    const content = start + CONTENT_AT
    if (tag < 0 || bytes[start + 3] !== SPACE) return false
    this.#partCount++
    if (tag < 10) {
      for (let at = content; at < end; at++) if (bytes[at] === DOLLAR) return false
      this.#assembler.controlField(words, start)
      this.#assembler.text(words, content, end)
      return tag !== 8 || end - content !== SHORT_008
    }
    this.#assembler.dataField(words, start, bytes[content]!, bytes[content + 1]!)
    for (let at = content + 2; at < end; ) {
      const code = bytes[at + 2]!
      const value = at + DELIMITER_LENGTH
      if (value > end || bytes[at] !== SPACE || bytes[at + 1] !== DOLLAR || bytes[at + 3] !== SPACE)
        return false
      if (code === SPACE || (isDigit(code) && at > content + 2 && mayHoldPrice(tag))) return false
      at = value
      while (at < end && bytes[at] !== DOLLAR) at++
      // A "$" in the text fails the test of the next delimiter.
      if (at < end && --at < value) return false
      this.#partCount++
      this.#assembler.subfield(code)
      this.#assembler.text(words, value, at)
    }
    return end > content + 2
  }
}
