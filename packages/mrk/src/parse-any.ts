import {
  type DecodeContext,
  type Field,
  type Frame,
  MarcError,
  type Place,
  type RecordData,
  type Subfield,
} from '@mrrc/core'
import { checkPartCount, IndicatorSurplus } from '@mrrc/core/internal'
import { decodeLatin1, decodeUtf8, isUtf8, quote } from '@mrrc/core/tools'
import { endOfText, findLineFeed, skipFiller, startsField } from './lines.js'
import { looksLikePrice } from './prices.js'
import type { FrameState } from './split.js'
import { CONTROL_MARK } from './syntax.js'
import { firstCharacter, ValueReader } from './values.js'

interface Line {
  text: string
  line: number
}

const PREFIX = /^=([^ \t]*)(\t| {0,2})/
const DATA_TAG = /^(?!00)\d{3}$/
const INDICATORS_AND_DELIMITER = /^(?:\{[^{}$]+\}|[^$]){2}\$/
export const MARC8_LEADER = /^[^=]*=(?:LDR|000)(?:\t| {2}| (?! )).{9}[ \\]/
/** A leader, a control field, or a tag with a subfield soon after it. */
const MARC_LINE = /=(?:LDR|00\d)[ \t]|=\S{1,4}[ \t].{0,12}\$/
const FIXED_DATA_LENGTH = 40

/** Reads a record in any dialect, and says what is wrong with it. */
export function parseAny(frame: Frame<FrameState>, context: DecodeContext): RecordData {
  const { bytes, start, end, state } = frame
  expectMarc(frame)
  const claimsMarc8 = MARC8_LEADER.test(decodeLatin1(bytes, start, Math.min(end, start + 40)))
  const isMarc8 =
    state.charset === 'marc8' || (state.charset === 'byLeader' && claimsMarc8 && !isUtf8(bytes, start, end))
  const parser = new RecordParser(context, new ValueReader(context, isMarc8, claimsMarc8))
  let last: Line | undefined
  for (last of fieldLines(frame, context, isMarc8)) parser.add(last)
  const record = parser.finish()
  if (state.isOpen) {
    const reason = 'the text stops before this record is closed, so it may have been cut short'
    context.repair('TRUNCATED', reason, 'kept it', { line: last?.line })
  }
  return record
}

/** Lenient mode could make fields of any lines that start with "=". */
function expectMarc({ bytes, start, end }: Frame<FrameState>): void {
  const matchesUpTo = (limit: number): boolean => MARC_LINE.test(decodeLatin1(bytes, start, limit))
  if (matchesUpTo(Math.min(end, start + 8)) || matchesUpTo(end)) return
  const found = quote(decodeUtf8(bytes, start, endOfText(bytes, start, findLineFeed(bytes, start, end))))
  throw new MarcError('MALFORMED', `expected a record that starts with "=LDR", found ${found}`)
}

/** Yields each field with the lines that it wraps onto. */
function* fieldLines(frame: Frame<FrameState>, context: DecodeContext, isMarc8: boolean): Generator<Line> {
  const { bytes } = frame
  let open: Line | undefined
  let endsInSpace = false
  let followsBlank = false
  let isDoubleSpaced = false
  const firstLine = frame.line ?? 1
  for (let at = frame.start, line = firstLine; at < frame.end; line++) {
    const lineFeed = findLineFeed(bytes, at, frame.end)
    const end = endOfText(bytes, at, lineFeed)
    const start = skipFiller(bytes, at, end)
    at = lineFeed + 1
    if (start === end) {
      followsBlank = true
      isDoubleSpaced ||= line === firstLine + 1
      continue
    }
    const isField = startsField(bytes, start, end)
    if (isField && open) yield open
    const text = isMarc8 ? decodeLatin1(bytes, start, end) : context.text(bytes, start, end, { line })
    if (followsBlank && !isDoubleSpaced) {
      context.repair(
        'MALFORMED',
        'a field follows a blank line, not a leader',
        'kept it in the record above',
        { line },
      )
    }
    if (isField) open = { text, line }
    else if (open) {
      context.repair(
        'MALFORMED',
        `expected "=" and a tag, found ${quote(text)}`,
        'joined it to the line above',
        { line },
      )
      open.text += endsInSpace || text.startsWith('$') ? text : ` ${text}`
    } else
      throw new MarcError('MALFORMED', `expected a record that starts with "=LDR", found ${quote(text)}`, {
        line,
      })
    endsInSpace = text.endsWith(' ')
    followsBlank = false
  }
  if (open) yield open
}

class RecordParser {
  readonly #context: DecodeContext
  readonly #values: ValueReader
  readonly #fields: Field[] = []
  #surplus: IndicatorSurplus
  #partCount = 0
  #leader = ''
  #hasOneSpace = false
  /** What follows the leader's 24 characters, and so probably every line. */
  #padding = ''

  constructor(context: DecodeContext, values: ValueReader) {
    this.#context = context
    this.#values = values
    this.#surplus = new IndicatorSurplus('', context)
  }

  add({ text, line }: Line): void {
    const [prefix, written, gap] = PREFIX.exec(text) as unknown as [string, string, string]
    const end = text.length - (text.endsWith(this.#padding) ? this.#padding.length : 0)
    const content = text.slice(prefix.length, end)
    if (written === 'LDR' || written === '000') {
      this.#hasOneSpace = gap === ' '
      this.#leader = this.#readLeader(content, { line })
      this.#surplus = new IndicatorSurplus(this.#leader, this.#context)
      return
    }
    const tag = this.#readTag(written, line)
    const place = { tag, line }
    this.#countPart()
    if (content.startsWith(CONTROL_MARK)) this.#addControlField(content.slice(CONTROL_MARK.length), place)
    else if (
      DATA_TAG.test(tag) ||
      (tag.startsWith('00') ? this.#startsWithIndicators(content) : content.includes('$'))
    ) {
      // Where one space follows the tags, a second is a blank indicator.
      const lostBlank = this.#hasOneSpace && gap === '  ' && content[1] === '$'
      this.#addDataField(lostBlank ? ` ${content}` : content, place)
    } else this.#addControlField(content, place)
  }

  finish(): RecordData {
    const fields = this.#fields
    let leader = this.#leader
    const isUnimarc = leader.endsWith('450 ') && fields.some(({ tag }) => tag === '200')
    if (this.#values.decodedMarc8 && leader.length === 24 && !isUnimarc) {
      leader = `${leader.slice(0, 9)}a${leader.slice(10)}`
    }
    return { leader, fields }
  }

  #startsWithIndicators(content: string): boolean {
    return INDICATORS_AND_DELIMITER.test(content) || content.indexOf('$') === this.#surplus.declared
  }

  /** `written` without what follows or parts its two indicators, unless that may be text. */
  #withoutSurplus(written: string, place: Place): string {
    // Spaces before the first "$" are only layout.
    if (written.includes('{') || /^.{0,2} *$/su.test(written)) return written
    return this.#surplus.trim(written.replaceAll('\\', ' '), place) ?? written
  }

  #countPart(): void {
    checkPartCount(++this.#partCount, this.#context.limits)
  }

  #readLeader(content: string, place: Place): string {
    const leader = this.#values.readFixed(content, place)
    if (leader.length > 24 && leader.slice(24).trim() === '') {
      this.#padding = leader.slice(24)
      this.#context.repair(
        'MALFORMED',
        'spaces follow the leader',
        'took as many off each line of the record',
        place,
      )
      return leader.slice(0, 24)
    }
    if (!/^.{20}450?$/.test(leader)) return leader
    this.#context.repair('INVALID_LEADER', 'the leader lacks its last blanks', 'put them back', place)
    return leader.padEnd(24)
  }

  #readTag(written: string, line: number): string {
    const tag = this.#values.readFixed(written, { line })
    // Under `lenient`, the check that every record passes mends it.
    if (this.#context.strictness === 'lenient' || /^[\0-\x7f]{3}$/.test(tag)) return tag
    const reason = `expected a tag of 3 ASCII characters and two spaces, found ${quote(written)}`
    throw new MarcError('INVALID_TAG', reason, { line })
  }

  #addControlField(content: string, place: Place & { tag: string }): void {
    const { tag } = place
    let value = this.#values.readFixed(content, place)
    const length = /[uvxy]/.test(this.#leader.charAt(6)) ? 32 : FIXED_DATA_LENGTH
    if (tag === '008' && value.length < length && content.includes(' ') && !content.endsWith(' ')) {
      const reason = `expected ${length} characters, found ${value.length}, as if an editor had trimmed the line`
      this.#context.repair('MALFORMED', reason, 'padded it with blanks', place)
      value = value.padEnd(length)
    }
    if (tag === '001') this.#context.controlNumber ??= value
    this.#fields.push({ tag, value })
  }

  #addDataField(content: string, place: Place & { tag: string }): void {
    for (let at = content.indexOf('$'); at >= 0; at = content.indexOf('$', at + 1)) this.#countPart()
    const [written, ...parts] = content.split('$') as [string, ...string[]]
    const head = parts.length > 0 ? this.#withoutSurplus(written, place) : written
    const first = firstCharacter(head)
    const second = firstCharacter(head.slice(first.length))
    const ind1 = this.#readIndicator(first, 1, place)
    const ind2 = this.#readIndicator(second, 2, place)
    const subfields: Subfield[] = []
    const stray = head.slice(first.length + second.length)
    if (stray.trim() !== '') {
      if (!/^[\d\\ #_]{2}/.test(head)) {
        const reason = `expected two indicators and "$", found ${quote(head)}`
        this.#context.salvage('INVALID_INDICATOR', reason, 'took two characters as indicators', place)
      }
      this.#context.repair('MALFORMED', `found ${quote(stray)} before the first "$"`, 'kept it as $a', place)
      subfields.push({ code: 'a', value: this.#values.read(stray, place) })
    }
    for (const [index, part] of parts.entries()) {
      const previous = index > 0 ? parts[index - 1] : subfields[0] && `a${stray}`
      if (previous !== undefined && looksLikePrice(place.tag, previous, part)) {
        const reason = `${quote(`$${part}`)} looks like a price, but was read as subfield ${quote(part[0])}; write a dollar sign as {dollar}`
        this.#context.warn('INVALID_SUBFIELD_CODE', reason, place)
      }
      if (part !== '') subfields.push(this.#readSubfield(part, place))
      // One "$" alone marks a data field without subfields.
      else if (parts.length > 1) {
        this.#context.repair(
          'INVALID_SUBFIELD_CODE',
          'a "$" has no code (a dollar sign is {dollar})',
          'left it out',
          place,
        )
      }
    }
    this.#fields.push({ tag: place.tag, ind1, ind2, subfields })
  }

  #readIndicator(written: string, position: number, place: Place): string {
    const indicator = this.#values.readFixed(written, place)
    if (indicator.length === 1 && indicator < '\x80') return indicator
    if (written === '')
      this.#context.repair('MISSING_INDICATOR', `indicator ${position} is missing`, 'used a blank', place)
    else {
      const reason = `expected one ASCII character as indicator ${position}, found ${quote(indicator)}`
      this.#context.salvage('INVALID_INDICATOR', reason, 'used a blank', place)
    }
    return ' '
  }

  #readSubfield(part: string, place: Place): Subfield {
    const written = firstCharacter(part)
    const code = this.#values.read(written, place)
    return { code, value: this.#values.read(part.slice(written.length), place, code) }
  }
}
