import { type Context, type Input, MarcError } from '@mrrc/core'
import { decodeLatin1, decodeUtf8, quote } from '@mrrc/core/tools'
import { LineCursor } from './lines.js'
import type { Omissions } from './omissions.js'
import { DATA_AT, hasTag, LATIN_SCRIPT, LF, SCRIPT_AT } from './syntax.js'

export interface FrameState {
  /** The system number, unless 001 holds it. */
  looseNumber: string | undefined
  /** Only its leader parts it from the record above. */
  sharesNumber: boolean
  /** Its last line has no line end. */
  isOpen: boolean
}

/** How much other text may stand before the first field. */
const MAX_PREAMBLE = 4096
const FIELD_LINE = /^(?:\xef\xbb\xbf)?\d{9,20} \w{3}.. /m
/** The lines that a record starts with, and the length of their data. */
const OPENERS = [
  ['FMT', 2],
  ['LDR', 24],
] as const

/** Finds the records. One ends where the system number changes, or where a second leader comes. */
export class Splitter {
  readonly #context: Context
  readonly #omissions: Omissions
  readonly #lines = new LineCursor()
  #hasBegun = false
  #sharesNumber = false
  /** What the last search saw of its record. */
  #numberAt = -1
  #numberEnd = -1
  #isNumberIn001 = false
  #hasLeader = false
  #script = LATIN_SCRIPT

  constructor(context: Context, omissions: Omissions) {
    this.#omissions = omissions
    this.#context = context
  }

  split(input: Input<FrameState>): number {
    let start = this.#skipBlankLines(input)
    if (!this.#hasBegun) return start > 0 ? start : this.#passPreamble(input)
    while (start < input.bytes.length) {
      const sharesNumber = this.#sharesNumber
      const end = this.#findEnd(input, start)
      if (end < 0) break
      const isLoose = this.#hasLeader && !this.#isNumberIn001
      const looseNumber = isLoose ? decodeLatin1(input.bytes, this.#numberAt, this.#numberEnd) : undefined
      this.#omissions.note(input, start, looseNumber, this.#script)
      const isOpen = input.bytes[end - 1] !== LF && !this.#lines.isBlank
      input.frame(start, end, { state: { looseNumber, sharesNumber, isOpen } })
      start = end
    }
    return start
  }

  #skipBlankLines({ bytes, atEnd }: Input<FrameState>): number {
    const lines = this.#lines.open(bytes, 0, bytes.length)
    let start = 0
    while (lines.advance() && lines.isBlank && (atEnd || lines.hasLineEnd)) start = lines.next
    return start
  }

  #passPreamble(input: Input<FrameState>): number {
    const { bytes } = input
    if (bytes.length === 0) return 0
    const first = decodeLatin1(bytes, 0, Math.min(bytes.length, MAX_PREAMBLE)).search(FIELD_LINE)
    if (first < 0 && !input.atEnd && bytes.length < MAX_PREAMBLE) return 0
    const found = quote(decodeUtf8(bytes, 0, Math.min(bytes.length, 60)).split(/[\r\n]/)[0])
    const reason = `expected Aleph sequential, whose lines start with a system number and a tag, found ${found}`
    if (first < 0) throw new MarcError('WRONG_FORMAT', `${reason}; check the format of the input`)
    this.#hasBegun = true
    if (first === 0 || this.#context.strictness === 'strict') return this.split(input)
    input.warn('MALFORMED', `${reason}; skipped the text before the first record`, { line: input.lineAt(0) })
    return first
  }

  /** Returns where the record at `start` ends, or -1 if that is not known yet. */
  #findEnd({ bytes, atEnd }: Input<FrameState>, start: number): number {
    const lines = this.#lines.open(bytes, start, bytes.length)
    let numberAt = -1
    let previousEnd = start
    let formatLine = -1
    let opensWithFormat = false
    let hasScriptCodes = false
    let followsBlank = false
    this.#hasLeader = this.#isNumberIn001 = false
    this.#script = LATIN_SCRIPT
    for (let at = start; lines.advance(); at = lines.next) {
      if (!atEnd && !lines.hasLineEnd) return -1
      if (lines.tagAt < 0) {
        if (lines.isBlank) followsBlank = true
        // Other text after a gap, or a stump of the next record, must not cost this one.
        else if (numberAt >= 0 && (followsBlank || isStumpOfAnother(lines, numberAt))) return this.#endAt(at)
        continue
      }
      const isFormat = hasTag(bytes, lines.tagAt, 'FMT')
      if (numberAt < 0) {
        if (at > start) return this.#endAt(at)
        numberAt = this.#numberAt = lines.start
        this.#numberEnd = lines.tagAt - 1
        hasScriptCodes = lines.hasScriptCode
        opensWithFormat = isFormat
      } else if (!lines.hasNumberAt(numberAt))
        return this.#endAt(findJoin(lines, numberAt, previousEnd) ?? at)
      if (hasTag(bytes, lines.tagAt, 'LDR')) {
        if (this.#hasLeader) return this.#endAt(opensWithFormat && formatLine >= 0 ? formatLine : at, true)
        this.#hasLeader = true
      } else if (hasTag(bytes, lines.tagAt, '001'))
        this.#isNumberIn001 ||= holdsOwnNumber(lines, hasScriptCodes)
      const script = bytes[lines.tagAt + SCRIPT_AT]!
      if (script !== LATIN_SCRIPT && hasScriptCodes && lines.hasScriptCode) this.#script = script
      formatLine = isFormat ? at : -1
      previousEnd = lines.end
      followsBlank = false
    }
    return atEnd ? bytes.length : -1
  }

  #endAt(end: number, sharesNumber = false): number {
    this.#sharesNumber = sharesNumber
    return end
  }
}

/** Whether the line's data is its system number, with or without the leading zeros. */
function holdsOwnNumber({ bytes, start, end, tagAt }: LineCursor, hasScriptCode: boolean): boolean {
  const dataAt = tagAt + (hasScriptCode ? DATA_AT : SCRIPT_AT)
  let from = end - 1
  for (let at = tagAt - 2; at >= start; at--, from--) {
    if (bytes[at] !== (from < dataAt ? 0x30 : bytes[from])) return false
  }
  return from < dataAt
}

function isStumpOfAnother({ bytes, start, end, hasLineEnd }: LineCursor, numberAt: number): boolean {
  if (hasLineEnd) return false
  const digits = /^\d+(?=$| .{0,2}$)/.exec(decodeLatin1(bytes, start, end))?.[0]
  return digits !== undefined && digits !== decodeLatin1(bytes, numberAt, numberAt + digits.length)
}

/** Where this record's first line hangs on the line above, as when files are joined with no line end. */
function findJoin(lines: LineCursor, recordStart: number, previousEnd: number): number | undefined {
  const tagOffset = lines.tagAt - lines.start
  for (const [tag, length] of OPENERS) {
    if (hasTag(lines.bytes, lines.tagAt, tag)) break
    const at = previousEnd - length - DATA_AT - tagOffset
    if (at > recordStart && lines.hasNumberAt(at) && hasTag(lines.bytes, at + tagOffset, tag)) return at
  }
  return undefined
}
