import {
  type DecodeContext,
  type Field,
  type Frame,
  isDataField,
  MarcError,
  type Place,
  type RecordData,
} from '@mrrc/core'
import { checkPartCount, isDataTag } from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'
import { looksMangled, unguardValue } from './guard.js'
import { COLUMNS, CONTROL_MARK } from './header.js'
import { readRows } from './read-rows.js'
import { HOW_TO_IMPORT, hasLostZeros, warnOfRetyping } from './retyping.js'
import { HOW_TO_SORT, type RecordState } from './split.js'
import { findDot, parseTally, type Tally } from './tally.js'

/** Reads a frame, whose first row is a leader's. */
export function parseRecord(frame: Frame<RecordState>, context: DecodeContext): RecordData {
  checkPartCount(frame.state.parts, context.limits)
  const rows = readRows(frame, context)
  const lastByte = frame.bytes[frame.end - 1]
  const isOpenEnded = lastByte !== 0x0a && lastByte !== 0x0d
  return parseRows(rows, frame.state, { lineOf: lineFinder(rows, frame.line ?? 1), isOpenEnded }, context)
}

interface Source {
  lineOf(index: number): number
  /** True if nothing ends the last row. */
  isOpenEnded: boolean
}

export function parseRows(
  rows: string[][],
  { layout, isRetyped, isLast }: RecordState,
  { lineOf, isOpenEnded }: Source,
  context: DecodeContext,
): RecordData {
  const fields: Field[] = []
  const found: Tally = { rows: 0, lastField: 0, lastPosition: 0, lastLength: 0 }
  let index = 0
  let value = ''
  const cell = (column: number): string => rows[index]![column] ?? ''
  const place = (tag: string): Place => ({ tag, line: lineOf(index) })
  const malformed = (reason: string, tag: string): MarcError => new MarcError('MALFORMED', reason, place(tag))
  const leader = unguardValue(cell(layout.value))
  const tally = cell(layout.code)
  const expected = parseTally(tally)
  let hasShortTag = false
  const reportedColumns = new Set<number>()
  /** Reports a cell that has no place in the record, once for each column. */
  const leaveOut = (column: number, name: string): void => {
    if (reportedColumns.has(column) || cell(column).trim() === '') return
    reportedColumns.add(column)
    const reason = `found ${quote(cell(column))} in column ${column + 1} (${quote(name)}), which has no place in the record; left it out`
    context.warn('MALFORMED', reason, { line: lineOf(index) })
  }
  const checkOtherCells = (): void => {
    const row = rows[index]!
    if (row.length > layout.width && row.slice(layout.width).some((extra) => extra !== '')) {
      throw malformed(
        `expected ${layout.width} cells, found ${row.length}; put a value that holds the delimiter in quotation marks`,
        readTag(cell(layout.tag)),
      )
    }
    for (const [column, name] of layout.others) leaveOut(column, name)
  }

  // Spaces count in MARC, so every code and value would be misread.
  if (leader.length !== 24 && leader[0] === ' ' && cell(layout.tag)[0] === ' ')
    throw malformed('a space follows each delimiter; save the table without those spaces', 'LDR')
  checkOtherCells()
  leaveOut(layout.ind1, 'ind1')
  leaveOut(layout.ind2, 'ind2')
  if (!expected) leaveOut(layout.code, 'code')
  for (index = 1; index < rows.length; index++) {
    checkOtherCells()
    const isUnnumbered = cell(layout.record).trim() === ''
    if (isUnnumbered && COLUMNS.every((name) => cell(layout[name]).trim() === '')) continue
    const tag = readTag(cell(layout.tag))
    const number = readNumber(cell(layout.field))
    if (isUnnumbered) throw malformed('expected a number in the record column, found an empty cell', tag)
    if (!(number > 0))
      throw malformed(
        `expected a number above 0 in the field column, found ${quote(cell(layout.field))}`,
        tag,
      )
    if (number < found.lastField)
      throw malformed(`field number ${number} comes after ${found.lastField}; ${HOW_TO_SORT}`, tag)
    hasShortTag ||= hasLostZeros(cell(layout.tag))
    const ind1 = readCharacter(cell(layout.ind1))
    const ind2 = readCharacter(cell(layout.ind2))
    const code = readCharacter(cell(layout.code))
    value = unguardValue(cell(layout.value))
    if (looksMangled(cell(layout.value))) {
      context.warn(
        'RETYPED_VALUE',
        `${quote(value)} looks like a value that a spreadsheet has changed; ${HOW_TO_IMPORT}`,
        place(tag),
      )
    }
    const isControl = ind1 === '' && ind2 === '' && (code === '' || code === CONTROL_MARK)
    if (isControl && code === '' && isDataTag(tag)) {
      const reason = `the row has a data field's tag but no subfield code; give it one, or the code "${CONTROL_MARK}"`
      context.repair('AMBIGUOUS_FIELD', reason, 'read it as a control field', place(tag))
    }
    if (!isControl && code === '' && value !== '')
      throw malformed('expected a subfield code, or no indicators for a control field', tag)

    if (number === found.lastField) {
      const field = fields.at(-1)!
      if (
        !isDataField(field) ||
        isControl ||
        code === '' ||
        field.tag !== tag ||
        field.ind1 !== (ind1 || ' ') ||
        field.ind2 !== (ind2 || ' ')
      ) {
        throw malformed(
          `rows with the field number ${number} must be subfields with the same tag and indicators; give a new field its own number, such as ${number + 0.5}`,
          tag,
        )
      }
      field.subfields.push({ code, value })
      found.lastPosition++
    } else {
      fields.push(
        isControl
          ? { tag, value }
          : { tag, ind1: ind1 || ' ', ind2: ind2 || ' ', subfields: code === '' ? [] : [{ code, value }] },
      )
      found.lastField = number
      found.lastPosition = 1
    }
    found.rows++
    if (isControl && tag === '001') context.controlNumber ??= value
  }
  if (fields.length === 0 && leader.length !== 24)
    throw new MarcError('INVALID_LEADER', `expected a leader and fields, found only ${quote(leader)}`)
  if (isRetyped) warnOfRetyping(fields, hasShortTag, context)

  if (findDot(tally) === 'Â·') {
    context.warn(
      'MISLABELLED_ENCODING',
      'the table was opened as Windows-1252 and saved as Unicode, which garbles accents; import it as UTF-8, or write it with a byte order mark',
    )
  }
  if (isOpenEnded)
    found.lastLength = rows.at(-1)!.length <= layout.value ? -1 : new TextEncoder().encode(value).length
  checkTally(expected, found, isLast, isOpenEnded, context)
  return { leader, fields }
}

/** Missing rows were deleted, unless they are the very end of the input, where a cut looks the same. */
function checkTally(
  expected: Tally | undefined,
  found: Tally,
  isLast: boolean,
  isOpenEnded: boolean,
  context: DecodeContext,
): void {
  if (!expected) return
  const lacksRows = found.rows < expected.rows
  const past = found.lastField - expected.lastField || found.lastPosition - expected.lastPosition
  const endsEarly =
    past < 0 ? lacksRows || isOpenEnded : past === 0 && isOpenEnded && found.lastLength < expected.lastLength
  if (isLast && endsEarly) {
    const reason =
      'the input ends before this record does, so it may have been cut short; if you removed its end yourself, clear the code cell of its LDR row'
    if (found.rows === 0) throw new MarcError('TRUNCATED', reason)
    context.salvage('TRUNCATED', reason, 'kept what is there')
  } else if (lacksRows) {
    context.warn(
      'WRONG_LENGTH',
      `the record was written with ${expected.rows} rows and now has ${found.rows}; took the others as deleted`,
    )
  }
}

/** Gives the line of a row. Rows must be asked for in order. */
function lineFinder(rows: string[][], firstLine: number): (index: number) => number {
  let line = firstLine
  let counted = 0
  return (index) => {
    for (; counted < index; counted++) line += rows[counted]!.join('').split('\n').length
    return line
  }
}

function readNumber(cell: string): number {
  return Number(cell) || Number(cell.replace(',', '.'))
}

function readTag(cell: string): string {
  if (cell.length === 4 && cell[0] === "'") return cell.slice(1)
  const tag = cell.trim()
  return hasLostZeros(tag) ? tag.padStart(3, '0') : tag
}

function readCharacter(cell: string): string {
  return cell.length > 1 && cell[0] === "'" ? cell.slice(1) : cell
}
