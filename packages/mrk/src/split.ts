import { type Context, type Input, MarcError } from '@mrrc/core'
import { tagNumber } from '@mrrc/core/internal'
import { decodeLatin1, decodeUtf8, quote } from '@mrrc/core/tools'
import { endOfText, findLineFeed, skipFiller, startsField } from './lines.js'
import { findJoinedLeader, isLeaderTag, LF } from './syntax.js'

export interface FrameState {
  charset: 'utf8' | 'marc8' | 'byLeader'
  /** The input ended in the middle of a line, or straight after a leader. */
  isOpen: boolean
}

/** How much other text may stand before the first field. */
const MAX_PREAMBLE = 4096
const FIELD_LINE = /^(?:\xef\xbb\xbf|[ \t])*=(?:LDR|\d{3})[ \t]/m
const TITLE_TAG = 245

/** Finds the records. Blank lines cannot be trusted, so one runs up to the start of the next. */
export class Splitter {
  charset: FrameState['charset']
  readonly #context: Context
  #hasBegun = false

  constructor(context: Context, charset: FrameState['charset']) {
    this.#context = context
    this.charset = charset
  }

  split(input: Input<FrameState>): number {
    let start = skipBlankLines(input)
    if (!this.#hasBegun) return start > 0 ? start : this.#passPreamble(input)
    while (start < input.bytes.length) {
      const end = this.#frameRecord(input, start)
      if (end < 0) break
      start = end
    }
    return start
  }

  #passPreamble(input: Input<FrameState>): number {
    const { bytes } = input
    if (bytes.length === 0) return 0
    const first = decodeLatin1(bytes, 0, Math.min(bytes.length, MAX_PREAMBLE)).search(FIELD_LINE)
    if (first < 0 && !input.atEnd && bytes.length < MAX_PREAMBLE) return 0
    const found = quote(decodeUtf8(bytes, 0, findLineFeed(bytes, 0, Math.min(bytes.length, 60))))
    const reason = `expected MarcEdit text, which starts with "=LDR", found ${found}`
    if (first < 0) throw new MarcError('WRONG_FORMAT', `${reason}; check the format of the input`)
    this.#hasBegun = true
    if (first === 0 || this.#context.strictness === 'strict' || startsField(bytes, 0, first)) {
      return this.split(input)
    }
    input.warn('MALFORMED', `${reason}; skipped the text before the first record`, { line: input.lineAt(0) })
    return first
  }

  /** Returns where the record at `start` ends, or -1 if that is not known yet. */
  #frameRecord(input: Input<FrameState>, start: number): number {
    const { bytes, atEnd } = input
    const frame = (end: number, isOpen = false): number => {
      input.frame(start, end, { state: { charset: this.charset, isOpen } })
      return end
    }
    let lineCount = 0
    let previousTagAt = start
    let followsBlank = false
    let isDoubleSpaced = false
    for (let at = start; at < bytes.length; ) {
      const lineFeed = findLineFeed(bytes, at, bytes.length)
      if (lineFeed === bytes.length && !atEnd) return -1
      const end = endOfText(bytes, at, lineFeed)
      const text = skipFiller(bytes, at, end)
      if (text === end) followsBlank = true
      else {
        const isField = startsField(bytes, text, end)
        if (lineCount > 0 && isField && isLeaderTag(bytes, text + 1)) return frame(at)
        if (followsBlank && lineCount === 1) isDoubleSpaced = true
        if (followsBlank && (!isField || (!isDoubleSpaced && startsOver(bytes, previousTagAt, text + 1)))) {
          return frame(at)
        }
        const joined = findJoinedLeader(bytes, text, end)
        if (joined >= 0) return frame(withByteOrderMark(bytes, text, joined), true)
        lineCount++
        previousTagAt = text + 1
        followsBlank = false
      }
      at = lineFeed + 1
    }
    if (!atEnd) return -1
    return frame(bytes.length, !followsBlank && (bytes.at(-1) !== LF || lineCount === 1))
  }
}

/** Tags that fall back to the head of a record, after a blank line, belong to one that lost its leader. */
function startsOver(bytes: Uint8Array, previousTagAt: number, tagAt: number): boolean {
  const tag = tagNumber(bytes, tagAt)
  return tag >= 0 && tag <= TITLE_TAG && tag <= tagNumber(bytes, previousTagAt)
}

function skipBlankLines({ bytes, atEnd }: Input<FrameState>): number {
  let at = 0
  while (at < bytes.length) {
    const lineFeed = findLineFeed(bytes, at, bytes.length)
    const end = endOfText(bytes, at, lineFeed)
    if (skipFiller(bytes, at, end) < end || (lineFeed === bytes.length && !atEnd)) return at
    at = lineFeed + 1
  }
  return bytes.length
}

function withByteOrderMark(bytes: Uint8Array, lineStart: number, at: number): number {
  return at - 3 > lineStart && decodeLatin1(bytes, at - 3, at) === '\xef\xbb\xbf' ? at - 3 : at
}
