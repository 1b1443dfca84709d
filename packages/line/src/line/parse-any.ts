import {
  type DecodeContext,
  type Field,
  type Frame,
  MarcError,
  type Place,
  type RecordData,
} from '@mrrc/core'
import { checkPartCount, IndicatorSurplus, isDataTag } from '@mrrc/core/internal'
import { decodeLatin1, isUtf8, quote, showControls } from '@mrrc/core/tools'
import { LineCursor } from '../aleph/lines.js'
import { type Dialect, restoreTrimmedBlanks, splitLeaderLine } from './leader.js'
import { readDaggered, readSpaced, readTight } from './subfields.js'
import {
  CONTENT_AT,
  FIELD_LINE,
  LEADER_LENGTH,
  LF,
  MARGIN,
  marginOfLeader,
  REMARK,
  ROUTINE_REMARK,
} from './syntax.js'

interface Line {
  text: string
  line: number
}

type FieldPlace = Place & { tag: string }

/** Indicators, and a first delimiter of any dialect. */
const SPACED = /^.{2,9}?(?= \$.(?: |$))/su
const TIGHT = /^[^$]{2,3}?(?=\$[^ ])/su
const DAGGERED = /^..(?= ‡)/su
const FIXED_DATA_LENGTH = 40

/** Reads a record in any dialect, and says what is wrong with it. */
export function parseAny(frame: Frame, context: DecodeContext): RecordData {
  expectUnicode(frame)
  const parser = new RecordParser(context)
  let last: Line | undefined
  for (last of joinedLines(frame, context)) parser.add(last)
  // The other dialects are a program's string, which has no last line end.
  if (frame.bytes[frame.end - 1] !== LF && parser.endsEveryLine) {
    const reason = 'the last line has no end, so the record may have been cut short'
    context.repair('TRUNCATED', reason, 'kept it', { line: last?.line })
  }
  return parser.record
}

function expectUnicode({ bytes, start, end, line }: Frame): void {
  if (!/^\d{5}.{4} /.test(decodeLatin1(bytes, start, Math.min(end, start + 10))) || isUtf8(bytes, start, end))
    return
  const reason =
    'the text is not UTF-8, and leader/09 says MARC-8; run yaz-marcdump with "-f marc8 -t utf8", or name the encoding'
  throw new MarcError('INVALID_ENCODING', reason, { line })
}

/** Yields the leader and each field without their margin, and with the lines that they wrap onto. */
function* joinedLines(
  { bytes, start, end, line: firstLine = 1 }: Frame,
  context: DecodeContext,
): Generator<Line> {
  let open: Line | undefined
  let margin = ''
  let followsBlank = false
  let isDoubleSpaced = false
  const cursor = new LineCursor().open(bytes, start, end)
  for (let line = firstLine; cursor.advance(); line++) {
    const written = context.text(bytes, cursor.start, cursor.end, { line })
    if (!open) {
      margin = marginOfLeader(written) ?? MARGIN.exec(written)![0]
      open = { text: written.slice(margin.length), line }
      continue
    }
    const text = written.replace(MARGIN, '')
    if (text === '' || text === '\x1a') {
      followsBlank = true
      isDoubleSpaced ||= line === firstLine + 1
    } else if (REMARK.test(text)) {
      if (!ROUTINE_REMARK.test(text))
        context.repair('STRAY_DATA', `yaz-marcdump remarked ${quote(text)}`, 'skipped the line', { line })
    } else if (FIELD_LINE.test(text) && written.length - text.length <= margin.length) {
      yield open
      if (followsBlank && !isDoubleSpaced)
        context.repair(
          'MALFORMED',
          'a field follows a blank line, not a leader',
          'kept it in the record above',
          { line },
        )
      open = { text, line }
      followsBlank = false
    } else if (open.line === firstLine && written === margin + open.text) continue
    else if (FIELD_LINE.test(text) && (open.line === firstLine || /^... .. ?[$‡]|^00\d /.test(text))) {
      // A paste often loses the indentation of its first line only.
      yield open
      margin = written.slice(0, -text.length)
      open = { text, line }
    } else {
      const reason = `expected a tag and a space, found ${quote(text)}`
      if (open.line === firstLine) context.salvage('INVALID_TAG', reason, 'left the line out', { line })
      else if (/^\S{1,4} .. ?[$‡][a-z\d]/.test(text) && /^\d/.test(text))
        context.salvage('INVALID_TAG', reason, 'left the line out', { line })
      else {
        context.repair('MALFORMED', reason, 'joined it to the line above', { line })
        open.text += open.text.endsWith(' ') ? text : ` ${text}`
      }
    }
  }
  if (open) yield open
}

class RecordParser {
  readonly record = { leader: '', fields: [] as Field[] }
  readonly #context: DecodeContext
  #dialect: Dialect | undefined
  #surplus!: IndicatorSurplus
  #partCount = 0
  #hasCarets = false
  #isPrinted = false
  /** What follows the leader's 24 characters, and so probably every line. */
  #padding = ''

  constructor(context: DecodeContext) {
    this.#context = context
  }

  get endsEveryLine(): boolean {
    return this.#dialect === 'yaz' || this.#isPrinted
  }

  add({ text, line }: Line): void {
    if (!this.#dialect) {
      const isLeader = marginOfLeader(text) !== undefined || !FIELD_LINE.test(text)
      if (isLeader) this.#readLeader(text, { line })
      else this.#dialect = /^00. {4}|^... (?:_.|._|.. ‡)/.test(text) ? 'aligned' : 'yaz'
      this.#surplus = new IndicatorSurplus(this.record.leader, this.#context)
      if (isLeader) return
    }
    this.#countPart()
    const end = text.length - (text.endsWith(this.#padding) ? this.#padding.length : 0)
    this.record.fields.push(this.#readField(text.slice(CONTENT_AT, end), { tag: text.slice(0, 3), line }))
  }

  readonly #countPart = (): void => checkPartCount(++this.#partCount, this.#context.limits)

  #readLeader(text: string, place: Place): void {
    let [dialect, leader] = splitLeaderLine(text)
    this.#dialect = dialect
    if (/^.{24} +$/.test(leader)) {
      this.#padding = leader.slice(LEADER_LENGTH)
      this.#context.repair(
        'MALFORMED',
        'spaces follow the leader',
        'took as many off each line of the record',
        place,
      )
      leader = leader.slice(0, LEADER_LENGTH)
    }
    this.#hasCarets = dialect === 'aligned' && leader.includes('^')
    if (this.#hasCarets) {
      const remedy = 'read those of the leader and the control fields as blanks'
      this.#context.repair('INVALID_LEADER', `the leader has Aleph's "^"`, remedy, place)
      leader = leader.replaceAll('^', ' ')
    }
    this.record.leader = restoreTrimmedBlanks(leader, this.#context, place)
  }

  #readField(content: string, place: FieldPlace): Field {
    const { tag } = place
    const reading = { context: this.#context, place, countPart: this.#countPart }
    const mustBeData = isDataTag(tag)
    const isAligned = this.#dialect === 'aligned'
    const fits = (head: string | undefined): head is string =>
      head !== undefined && (mustBeData || head.length === 2 || head.length === this.#surplus.declared)

    const daggered = DAGGERED.exec(content)?.[0]
    if (daggered !== undefined && (isAligned || mustBeData))
      return {
        tag,
        ...this.#readIndicators(daggered, place),
        subfields: readDaggered(content.slice(3), reading),
      }

    const isMarc4j = this.#dialect === 'marc4j'
    const tight = isMarc4j || mustBeData ? TIGHT.exec(content)?.[0] : undefined
    const spaced = SPACED.exec(content)?.[0]
    if (fits(tight) && (spaced === undefined || spaced.length > tight.length))
      return {
        tag,
        ...this.#readIndicators(tight, place),
        subfields: readTight(content.slice(tight.length), reading),
      }

    // Under a tag such as 001, only a whole delimiter tells a data field.
    if (
      fits(spaced) &&
      (mustBeData || content.length > spaced.length + 3) &&
      /^..[^a-zA-Z]*$/su.test(spaced)
    ) {
      const subfields = readSpaced(content.slice(spaced.length), reading)
      this.#isPrinted ||= isAligned
      if (isAligned) for (const subfield of subfields) subfield.value = this.#unescape(subfield.value, place)
      return { tag, ...this.#readIndicators(spaced, place), subfields }
    }
    if (mustBeData) return this.#readWithoutDelimiter(content, place)
    if (isAligned && /^\S[^ ]$/.test(content))
      return { tag, ...this.#readIndicators(content, place), subfields: [] }
    return { tag, value: this.#readControlValue(isAligned ? content.replace(/^ {0,3}/, '') : content, place) }
  }

  #readWithoutDelimiter(content: string, place: FieldPlace): Field {
    const { tag } = place
    if (content.length === 2 || (content.length === 3 && content[2] === ' '))
      return { tag, ...this.#readIndicators(content.slice(0, 2), place), subfields: [] }
    const reason = `expected two indicators and a subfield, found ${quote(content)}`
    const [, head = '', text = ''] = /^([\d _#]{2}(?: |$)|[\d _#]?(?= ?\$[a-z\d])|)(.*)$/s.exec(content)!
    this.#context.salvage('MALFORMED', reason, 'kept any text without a code as $a', place)
    const reading = { context: this.#context, place, countPart: this.#countPart }
    const marked = /^ ?\$[^ ] /.test(text) ? ` ${text.trimStart()}` : ` $a ${text}`
    return {
      tag,
      ...this.#readIndicators(head.padEnd(2).slice(0, 2), place),
      subfields: readSpaced(marked, reading),
    }
  }

  #readIndicators(head: string, place: Place): { ind1: string; ind2: string } {
    const blanked = this.#dialect === 'aligned' ? head.replaceAll('_', ' ') : head
    const pair = [...blanked].length > 2 ? this.#surplus.trim(blanked, place) : blanked
    if (pair === undefined) {
      const reason = `expected two indicators, found ${quote(head)}`
      this.#context.salvage('INVALID_INDICATOR', reason, 'kept the first two', place)
    }
    const [ind1 = '', ind2 = ''] = pair ?? blanked
    return { ind1, ind2 }
  }

  #readControlValue(written: string, place: FieldPlace): string {
    let value = this.#hasCarets ? written.replaceAll('^', ' ') : written
    if (this.#dialect === 'aligned') value = this.#unescape(value, place)
    if (place.tag === '001') this.#context.controlNumber ??= value
    // Only the last two positions of a bibliographic 008 are often blank.
    if (
      place.tag === '008' &&
      /^\d{6}.{29}[a-z]{3}$/.test(value) &&
      !/[uvxyz]/.test(this.record.leader.charAt(6))
    ) {
      const reason = `expected ${FIXED_DATA_LENGTH} characters, found ${value.length}, as if the line had been trimmed`
      this.#context.warn('AMBIGUOUS_FIELD', reason, place)
    }
    return value
  }

  /** `mrrc print` spells out control characters, but leaves a backslash as it is. */
  #unescape(text: string, place: Place): string {
    return text.replace(/\\x[\dA-F]{2}|\\u[\dA-F]{4}/g, (written) => {
      const character = String.fromCharCode(Number.parseInt(written.slice(2), 16))
      if (showControls(character) !== written) return written
      this.#context.warn(
        'AMBIGUOUS_FIELD',
        `${written} was read as a control character, but may be text`,
        place,
      )
      return character
    })
  }
}
