import type { Frame, MarcRecord } from '@mrrc/core'
import { tagNumber } from '@mrrc/core/internal'
import { decodeLatin1, isUtf8, RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { endOfText, findLineFeed } from './lines.js'
import { looksLikePrice, mayStartPrice } from './prices.js'
import type { FrameState } from './split.js'
import {
  BACKSLASH,
  DOLLAR,
  EQUALS,
  isLeaderTag,
  LEADER_LINE_LENGTH,
  OPEN_BRACE,
  PREFIX_LENGTH,
  SPACE,
} from './syntax.js'

const TWO_SPACES = 0x2020
const UNICODE = 0x61
const MAX_CONTROL_LENGTH = 256
/** Longer text cannot fit the assembler's 99,999 bytes. */
const MAX_TEXT_LENGTH = 100_000

const unblank = (byte: number): number => (byte === BACKSLASH ? SPACE : byte)

/** Builds a tidy UTF-8 record without mnemonics straight from its bytes. `parseAny` reads all others. */
export class UsualParser {
  readonly #assembler = new RecordAssembler()
  readonly #scratch = new DataView(new ArrayBuffer(MAX_CONTROL_LENGTH))

  parse({ bytes, start, end, state }: Frame<FrameState>): MarcRecord | undefined {
    if (state.isOpen || state.charset === 'marc8' || bytes[start + PREFIX_LENGTH + 9] !== UNICODE) return
    if (end - start > MAX_TEXT_LENGTH || !isUtf8(bytes, start, end)) return
    const words = wordsOf(bytes)
    this.#assembler.begin()
    for (let at = start; at < end; ) {
      const lineFeed = findLineFeed(bytes, at, end)
      const lineEnd = endOfText(bytes, at, lineFeed)
      if (lineEnd === at ? lineFeed + 1 < end : !this.#addLine(bytes, words, at, lineEnd)) return
      at = lineFeed + 1
    }
    return this.#assembler.finish()
  }

  #addLine(bytes: Uint8Array, words: DataView, start: number, end: number): boolean {
    const content = start + PREFIX_LENGTH
    if (content > end || bytes[start] !== EQUALS || words.getUint16(start + 4) !== TWO_SPACES) return false
    const tag = tagNumber(bytes, start + 1)
    if (tag >= 10) return this.#addDataField(bytes, words, start + 1, content, end)
    if (!this.#copyFixed(bytes, content, end, tag > 0)) return false
    if (tag > 0) {
      this.#assembler.controlField(words, start + 1)
      this.#assembler.text(this.#scratch, 0, end - content)
    } else if (isLeaderTag(bytes, start + 1) && end - start === LEADER_LINE_LENGTH) {
      this.#assembler.leader(this.#scratch, 0)
    } else return false
    return true
  }

  #copyFixed(bytes: Uint8Array, start: number, end: number, isField: boolean): boolean {
    if (end - start > MAX_CONTROL_LENGTH) return false
    for (let at = start; at < end; at++) {
      const byte = bytes[at]!
      // A field that has real spaces may have lost its last ones to an editor.
      if (byte === OPEN_BRACE || byte === DOLLAR || (byte === SPACE && isField)) return false
      this.#scratch.setUint8(at - start, unblank(byte))
    }
    return true
  }

  #addDataField(bytes: Uint8Array, words: DataView, tagAt: number, start: number, end: number): boolean {
    const ind1 = bytes[start]!
    const ind2 = bytes[start + 1]!
    if (start + 3 >= end || bytes[start + 2] !== DOLLAR || ind1 === DOLLAR || ind2 === DOLLAR) return false
    const assembler = this.#assembler
    assembler.dataField(words, tagAt, unblank(ind1), unblank(ind2))
    for (let at = start + 2, previousAt = -1; at < end; ) {
      const code = bytes[at + 1]!
      if (at + 1 === end || code === DOLLAR || code === OPEN_BRACE) return false
      const valueAt = at + 2
      for (at = valueAt; at < end && bytes[at] !== DOLLAR; at++) if (bytes[at] === OPEN_BRACE) return false
      if (previousAt >= 0 && mayStartPrice(code, bytes[valueAt]!)) {
        const line = decodeLatin1(bytes, previousAt, at)
        const dollarAt = valueAt - 2 - previousAt
        const tag = String.fromCharCode(bytes[tagAt]!, bytes[tagAt + 1]!, bytes[tagAt + 2]!)
        if (looksLikePrice(tag, line.slice(0, dollarAt), line.slice(dollarAt + 1))) return false
      }
      previousAt = valueAt - 1
      assembler.subfield(code)
      assembler.text(words, valueAt, at)
    }
    return true
  }
}
