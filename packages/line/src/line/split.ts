import { type Context, type Input, MarcError } from '@mrrc/core'
import { tagNumber } from '@mrrc/core/internal'
import { decodeUtf8, quote } from '@mrrc/core/tools'
import { CR, FIELD_LINE, LF, MARGIN, marginOfLeader, REMARK, ROUTINE_REMARK, SPACE } from './syntax.js'

type LineKind = 'blank' | 'leader' | 'field' | 'other'

/** How much other text may stand before the first record. */
const MAX_PREAMBLE = 16_384
/** Enough of a line to tell its kind. */
const HEAD_LENGTH = 200

/** Finds the records. One ends at the next leader, or at a blank line that none of its fields follows. */
export class Splitter {
  readonly #context: Context
  #hasBegun = false

  constructor(context: Context) {
    this.#context = context
  }

  split(input: Input): number {
    if (!this.#hasBegun && !this.#findBeginning(input)) return 0
    let start = 0
    while (start < input.bytes.length) {
      const end = this.#take(input, start)
      if (end < 0) break
      start = end
    }
    return start
  }

  #findBeginning(input: Input): boolean {
    const { bytes } = input
    let first: string | undefined
    for (let at = 0; at < bytes.length && (first === undefined || at < MAX_PREAMBLE); ) {
      const next = nextLine(input, at)
      if (next < 0) return false
      const kind = kindOf(bytes, at, next)
      this.#hasBegun = kind === 'leader' || (kind === 'field' && /[$‡]/.test(headOf(bytes, at, next)))
      if (this.#hasBegun) return true
      if (kind !== 'blank') first ??= headOf(bytes, at, next)
      at = next
      if (at === bytes.length && !input.atEnd) return false
    }
    if (first === undefined) return input.atEnd
    if (/\r\w{3} /.test(first))
      throw new MarcError(
        'WRONG_FORMAT',
        'lines end in a carriage return alone; save the file with line feeds',
      )
    const reason = `expected a leader and then a field on each line, found ${quote(first)}`
    throw new MarcError('WRONG_FORMAT', `${reason}; check the format of the input`)
  }

  /** Returns where the record or other line at `start` ends, or -1 if that is not known yet. */
  #take(input: Input, start: number): number {
    const next = nextLine(input, start)
    if (next < 0) return -1
    const kind = kindOf(input.bytes, start, next)
    if (kind === 'blank') return next
    if (kind === 'other' && next === input.bytes.length && !input.atEnd) return -1
    if (kind === 'other') {
      const text = headOf(input.bytes, start, next)
      const following = nextLine(input, next)
      if (following < 0) return -1
      // Above a field, this is a damaged leader.
      if (REMARK.test(text) || kindOf(input.bytes, next, following) !== 'field') {
        this.#passText(input, start, next, text)
        return next
      }
    }
    const end = findRecordEnd(input, start, next, kind !== 'field')
    if (end >= 0) input.frame(start, end)
    return end
  }

  #passText(input: Input, start: number, end: number, text: string): void {
    if (ROUTINE_REMARK.test(text)) return
    const reason = `${REMARK.test(text) ? 'yaz-marcdump remarked' : 'expected a leader, found'} ${quote(text)}`
    const place = { line: input.lineAt(start) }
    if (this.#context.strictness === 'strict')
      input.reject(start, end, new MarcError('STRAY_DATA', reason, place))
    else input.warn('STRAY_DATA', `${reason}; skipped the line`, place)
  }
}

function findRecordEnd(input: Input, start: number, second: number, hasLeader: boolean): number {
  const { bytes } = input
  let hasFields = false
  let highestTag = 0
  let followsBlank = false
  let isDoubleSpaced = false
  for (let at = second; at < bytes.length; ) {
    const next = nextLine(input, at)
    if (next < 0) return -1
    const kind = kindOf(bytes, at, next)
    if (kind === 'leader') {
      // With -v, yaz-marcdump prints the leader twice, with remarks between.
      const isRepeat = !hasFields && !followsBlank && at > second
      if (!isRepeat || headOf(bytes, at, next) !== headOf(bytes, start, second)) return at
    } else if (followsBlank && kind !== 'blank') {
      if (kind === 'other' || !hasLeader) return at
      isDoubleSpaced ||= !hasFields
      if (!isDoubleSpaced && tagNumber(bytes, at) <= highestTag) return at
    }
    if (kind === 'field') {
      hasFields = true
      highestTag = Math.max(highestTag, tagNumber(bytes, at))
    }
    followsBlank = kind === 'blank'
    at = next
  }
  return input.atEnd ? bytes.length : -1
}

/** Where the line after the one at `start` begins, or -1 if that is not known yet. */
function nextLine({ bytes, atEnd }: Input, start: number): number {
  const lineFeed = bytes.indexOf(LF, start)
  return lineFeed >= 0 ? lineFeed + 1 : atEnd ? bytes.length : -1
}

function headOf(bytes: Uint8Array, start: number, next: number): string {
  let end = next
  while (end > start && (bytes[end - 1] === LF || bytes[end - 1] === CR)) end--
  return decodeUtf8(bytes, start, Math.min(end, start + HEAD_LENGTH)).replace(/^\ufeff/, '')
}

function kindOf(bytes: Uint8Array, start: number, next: number): LineKind {
  if (bytes[start + 3] === SPACE && tagNumber(bytes, start) >= 0) return 'field'
  if (bytes[start] === LF) return 'blank'
  const head = headOf(bytes, start, next)
  if (marginOfLeader(head) !== undefined) return 'leader'
  const text = head.replace(MARGIN, '')
  if (text === '' || text === '\x1a') return next - start > HEAD_LENGTH ? 'other' : 'blank'
  return FIELD_LINE.test(text) ? 'field' : 'other'
}
