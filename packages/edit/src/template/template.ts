import type { CodecOptions, MarcRecord } from '@mrrc/core'
import { createContext, decodeSavedText, SavedTable } from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'
import { RecordFiller } from './fill.js'
import { explainMissing, findHeader, indexOfColumn, type Row } from './header.js'
import { parseTemplate, type RecordPattern } from './parse.js'
import { placeholdersIn } from './placeholder.js'

/** Closes a table that was pasted from a chat or a wiki. */
const MARKDOWN_FENCE = '```'

export interface BuildOptions extends Pick<CodecOptions, 'onWarning'> {
  /** Of a table given as bytes. Default: UTF-8, UTF-16 or Windows-1252, by its content. */
  encoding?: string
}

export interface Template {
  /** The columns that it names. */
  readonly columns: readonly string[]
  /** A record for each row below the header. `table` is rows of text, or the bytes of a CSV or TSV file. */
  build(table: Iterable<readonly string[]> | Uint8Array, options?: BuildOptions): Generator<MarcRecord>
}

/** Reads MarcEdit text in which `{{Title}}` stands for a cell. Throws `SyntaxError`, with the line of the slip. */
export function compileTemplate(source: string | Uint8Array): Template {
  const pattern = parseTemplate(typeof source === 'string' ? source : decodeSavedText(source))
  const placeholders = [placeholdersIn(pattern.leader), ...pattern.fields.map((each) => each.placeholders)]
  const columns = [...new Set(placeholders.flat().map(({ column }) => column))]
  if (columns.length === 0)
    throw new SyntaxError('the template names no column; write one as in =245  00$a{{Title}}')
  return {
    columns,
    build(table, options = {}) {
      const rows = table instanceof Uint8Array ? readRows(table, columns, options) : table[Symbol.iterator]()
      return buildRecords(pattern, columns, rows, options)
    },
  }
}

/** The delimiter is the one that gives the best header. */
function readRows(bytes: Uint8Array, columns: string[], { encoding }: BuildOptions): Iterator<Row> {
  const table = new SavedTable(decodeSavedText(bytes, encoding))
  function* cellsBy(delimiter: string): Generator<Row> {
    for (const { cells } of table.rows(delimiter)) yield cells
  }
  const [best] = table.delimiters
    .map((delimiter) => ({ delimiter, ...findHeader(cellsBy(delimiter), columns) }))
    .sort((left, right) => left.missing.length - right.missing.length)
  // In a list of one column, a comma is text.
  return cellsBy(best!.missing.length === 0 && best!.header.length === 1 ? '\t' : best!.delimiter)
}

function* buildRecords(
  pattern: RecordPattern,
  columns: string[],
  rows: Iterator<Row>,
  { onWarning }: BuildOptions,
): Generator<MarcRecord> {
  const { header, missing, rowNumber: headerRow } = findHeader(rows, columns)
  if (missing.length > 0) throw explainMissing(header, missing)
  const indexes = new Map(columns.map((column) => [column, indexOfColumn(header, column)]))
  const context = createContext({ onWarning })
  const filler = new RecordFiller(pattern, context)
  let rowNumber = headerRow
  for (const row of { [Symbol.iterator]: () => rows }) {
    rowNumber++
    const cells = row.map((cell) => cell.trim())
    if (!cells.some(Boolean) || (cells.length === 1 && cells[0] === MARKDOWN_FENCE)) continue
    const warn = (fault: string): void => context.warn('STRAY_DATA', `row ${rowNumber} ${fault}`)
    const used = [...indexes.values()]
    const surplus = cells.slice(header.length).find(Boolean)
    if (!used.some((index) => cells[index])) warn("has nothing in the template's columns; left it out")
    else if (used.every((index) => cells[index] === header[index]!.trim()))
      warn('repeats the header; left it out')
    else {
      if (surplus) warn(`has ${quote(surplus)} past the last column, so its cells may have shifted`)
      yield filler.fill(({ column, fallback = '' }) => cells[indexes.get(column)!] || fallback, rowNumber)
    }
  }
}
