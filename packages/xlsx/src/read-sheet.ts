import { type Limits, MarcError } from '@mrrc/core'
import { DEFAULT_LIMITS, quote } from '@mrrc/core/tools'
import { Archive, damaged } from './archive.js'
import { formatDate, formatNumber, withoutMidnight } from './numbers.js'
import { StringBuilder, unescapeText } from './text.js'
import { openWorkbook, type SheetEntry, type Workbook } from './workbook.js'
import { type Visitor, visitInSteps } from './xml.js'

export interface Cell {
  /** A number in full, with the zeros of its format; a date in ISO 8601; TRUE or FALSE; an error as #N/A. */
  readonly text: string
  readonly type: 'text' | 'number' | 'date' | 'boolean' | 'error'
  /** If so, `text` is the result that was saved with it, and is empty if none was. */
  readonly isFormula: boolean
}

export interface SheetRow {
  /** As a spreadsheet shows it, from 1. */
  number: number
  /** From column A to the last that holds something. A gap is a cell of empty text. */
  cells: Cell[]
}

export interface ReadSheetOptions extends Partial<Limits> {
  /** A name, or a position from 1. Default: the first that is not hidden. */
  sheet?: string | number
}

const EMPTY: Cell = /* @__PURE__ */ Object.freeze({ text: '', type: 'text', isFormula: false })
const MOST_COLUMNS = 16_384
const BYTES_PER_GAP = 8

/** The rows of one sheet that hold something. */
export function readSheet(bytes: Uint8Array, options: ReadSheetOptions = {}): SheetRow[] {
  const limits = {
    maxBlockBytes: options.maxBlockBytes ?? DEFAULT_LIMITS.maxBlockBytes,
    maxRecordBytes: options.maxRecordBytes ?? DEFAULT_LIMITS.maxRecordBytes,
    maxDepth: options.maxDepth ?? DEFAULT_LIMITS.maxDepth,
  }
  const workbook = openWorkbook(new Archive(bytes, limits, false))
  return [...rowBatches(workbook, chooseSheet(workbook.sheets, options.sheet))].flat()
}

function chooseSheet(sheets: SheetEntry[], wanted: string | number | undefined): SheetEntry {
  if (wanted === undefined) return sheets.find(({ isHidden }) => !isHidden) ?? sheets[0]!
  const fold = (name: string): string => name.trim().normalize().toLowerCase()
  const named = typeof wanted === 'string' && sheets.find(({ name }) => fold(name) === fold(wanted))
  const sheet = named || sheets[Number(wanted) - 1]
  if (sheet) return sheet
  const names = sheets.map(({ name }) => quote(name)).join(', ')
  throw new MarcError('WRONG_FORMAT', `the workbook has no sheet ${quote(String(wanted))}; it has ${names}`)
}

export function* rowBatches(workbook: Workbook, sheet: SheetEntry): Generator<SheetRow[]> {
  const rows: SheetRow[] = []
  const inline = new StringBuilder()
  let row: SheetRow = { number: 0, cells: [] }
  let column = -1
  let attributes: Record<string, string> = {}
  let stored = ''
  let isInValue = false
  let isFormula = false
  const fault = (cause: string): MarcError =>
    damaged(`sheet ${quote(sheet.name)}, row ${row.number}: ${cause}`)
  const visitor: Visitor = {
    open(name, found, parent) {
      if (name === 'c') {
        attributes = found
        column = found.r === undefined ? column + 1 : columnOf(found.r)
        stored = ''
        isFormula = false
      } else if (name === 'v') isInValue = true
      else if (name === 'f') isFormula = true
      else if (name === 'row' && parent === 'sheetData') {
        row = { number: Number(found.r) || row.number + 1, cells: [] }
        column = -1
      } else inline.open(name, parent)
    },
    text(text) {
      if (isInValue) stored += text
      else inline.add(text)
    },
    close(name) {
      isInValue = false
      inline.close()
      if (name === 'row' && row.cells.length > 0) {
        rows.push(row)
        row = { number: row.number, cells: [] }
      }
      if (name !== 'c') return
      const text = inline.take()
      const cell: Cell | undefined =
        text === '' ? cellOf(workbook, attributes, stored, isFormula) : { text, type: 'text', isFormula }
      if (!cell) throw fault(`a cell holds ${quote(stored)}, which does not fit its type`)
      if (cell.text === '' && !isFormula) return
      const { cells } = row
      if (column < 0 || column >= MOST_COLUMNS || (cells[column] ?? EMPTY) !== EMPTY)
        throw fault('a cell is repeated, or lies outside the columns')
      const gaps = Math.max(0, column - cells.length)
      workbook.archive.spend(gaps * BYTES_PER_GAP + (attributes.t === 's' ? cell.text.length : 0))
      while (cells.length < column) cells.push(EMPTY)
      cells[column] = cell
    },
  }
  for (const _ of visitInSteps(workbook.archive, sheet.part, visitor))
    if (rows.length > 0) yield rows.splice(0)
}

/** From 0, for a reference such as AB12. */
function columnOf(reference: string): number {
  let column = 0
  for (let at = 0; reference.charCodeAt(at) > 0x40; at++)
    column = column * 26 + (reference.charCodeAt(at) & 0x1f)
  return column - 1
}

function cellOf(
  { strings, formats, isFrom1904 }: Workbook,
  { t: kind, s: style = '0' }: Record<string, string>,
  stored: string,
  isFormula: boolean,
): Cell | undefined {
  const cell = (type: Cell['type'], text: string | undefined): Cell | undefined =>
    text === undefined ? undefined : { text, type, isFormula }
  if (kind === 'str' || kind === 'inlineStr') return cell('text', unescapeText(stored))
  const value = stored.trim()
  if (value === '') return cell('text', '')
  if (kind === 's') return cell('text', strings[Number(value)])
  if (kind === 'b') return cell('boolean', /^(?:1|true)$/i.test(value) ? 'TRUE' : 'FALSE')
  if (kind === 'e') return cell('error', value)
  if (kind === 'd') return cell('date', withoutMidnight(value))
  if (!Number.isFinite(Number(value))) return undefined
  const format = formats[Number(style)]
  if (format !== 'date') return cell('number', formatNumber(value, format?.zeros))
  return cell('date', formatDate(Number(value), isFrom1904)) ?? cell('number', formatNumber(value))
}
