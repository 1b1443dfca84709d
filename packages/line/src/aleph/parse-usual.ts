import type { Frame, MarcRecord } from '@mrrc/core'
import { RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { LineCursor } from './lines.js'
import type { FrameState } from './split.js'
import { CARET, DATA_AT, DOLLAR, hasDataTag, hasTag, LATIN_SCRIPT, SCRIPT_AT, SPACE } from './syntax.js'

const MAX_CONTROL_LENGTH = 256
const HYPHEN = 0x2d

/** The fast path, for a record with nothing to join or report. It gives undefined for any other. */
export class UsualParser {
  readonly #assembler = new RecordAssembler()
  readonly #lines = new LineCursor()
  readonly #scratch = new DataView(new ArrayBuffer(MAX_CONTROL_LENGTH + 8))

  parse({ bytes, start, end }: Frame<FrameState>, maxParts: number): MarcRecord | undefined {
    // A field or a subfield takes at least three bytes.
    if (end - start > maxParts * 3) return undefined
    const words = wordsOf(bytes)
    const lines = this.#lines.open(bytes, start, end)
    this.#assembler.begin()
    while (lines.advance()) if (lines.end > lines.start && !this.#addLine(lines, words)) return undefined
    return this.#assembler.finish()
  }

  #addLine({ bytes, tagAt, end }: LineCursor, words: DataView): boolean {
    const start = tagAt + DATA_AT
    if (tagAt < 0 || start >= end) return false
    if (bytes[tagAt + SCRIPT_AT] !== LATIN_SCRIPT || bytes[start - 1] !== SPACE) return false
    const isLeader = hasTag(bytes, tagAt, 'LDR')
    if (bytes[start] === DOLLAR) return !isLeader && this.#addDataField(bytes, words, tagAt, end)
    if (hasDataTag(bytes, tagAt) || bytes[tagAt + 3] !== SPACE || bytes[tagAt + 4] !== SPACE) return false
    if (isLeader ? end - start !== 24 : end - start > MAX_CONTROL_LENGTH) return false
    for (let at = start; at < end; at++) {
      const byte = bytes[at]!
      if (byte === DOLLAR || (isLeader && byte === HYPHEN)) return false
      this.#scratch.setUint8(at - start, byte === CARET ? SPACE : byte)
    }
    if (isLeader) this.#assembler.leader(this.#scratch, 0)
    else {
      this.#assembler.controlField(words, tagAt)
      this.#assembler.text(this.#scratch, 0, end - start)
    }
    return true
  }

  #addDataField(bytes: Uint8Array, words: DataView, tagAt: number, end: number): boolean {
    const start = tagAt + DATA_AT
    if (bytes[start + 1] !== DOLLAR || (bytes[start + 2] === 0x39 && bytes[start + 3] === CARET)) return false
    const assembler = this.#assembler
    assembler.dataField(words, tagAt, bytes[tagAt + 3]!, bytes[tagAt + 4]!)
    for (let at = start; at < end; ) {
      const code = bytes[at + 2]!
      if (at + 2 >= end || code === DOLLAR) return false
      const valueAt = at + 3
      at = valueAt
      while (at < end && (bytes[at] !== DOLLAR || bytes[at + 1] !== DOLLAR)) at++
      assembler.subfield(code)
      assembler.text(words, valueAt, at)
    }
    return true
  }
}
