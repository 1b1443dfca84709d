// The file of --ids: a list or a table, as a person or a spreadsheet saved it.
import { readFileSync } from 'node:fs'
import { decodeSavedText, SavedTable } from '@mrrc/core/internal'
import { quote, showControls } from '@mrrc/core/tools'
import { plural } from './text.js'

export interface IdList {
  /** Every 001 that the list may mean. */
  ids: Set<string>
  /** What to tell the user, given the 001s that were met. */
  remarks(found: ReadonlySet<string>): string[]
}

interface Row {
  /** An id may hold a delimiter, so the whole line is one reading of it. */
  whole: string
  cells: string[]
}

interface Table {
  rows: Row[]
  /** The header's row, or -1. */
  header: number
  column: number
}

/** Names of the column of ids, the surest first. */
const ID_HEADINGS = [
  /^(?:(?:marc|tag|field|f)[ _-]?)?001$|^control[ _-]?(?:numbers?|no\.?)$/i,
  /^(?:(?:record|bib|mms)[ _-]?)?(?:ids?|identifiers?)$/i,
]
/** How far down to look for the header. */
const HEAD_ROWS = 20
const MOST_EXAMPLES = 5

export function readIdList(path: string): IdList {
  const { rows, header, column } = parseTable(decodeSavedText(readFileSync(path)))
  const body = rows.slice(header + 1).filter(({ whole }) => !/^(?:#(?:\s|$)|```)/.test(whole))
  const isOneLine = body.length === 1 && (rows[header]?.cells.filter(Boolean).length ?? 0) < 2
  const idsIn = ({ cells }: Row): string[] =>
    (isOneLine ? cells : cells.slice(column, column + 1)).filter(Boolean)
  const ids = new Set([...rows.map(({ whole }) => whole), ...body.flatMap(idsIn).flatMap(readingsOf)])
  ids.delete('')
  return {
    ids,
    remarks(found) {
      const split = body.filter(({ whole }) => !found.has(whole))
      const missing = new Set(
        split.flatMap(idsIn).filter((id) => !readingsOf(id).some((each) => found.has(each))),
      )
      const hasOthers = (row: Row): boolean => row.cells.filter(Boolean).length > idsIn(row).length
      const isNamed = ID_HEADINGS.some((name) => name.test(rows[header]?.cells[column] ?? ''))
      const examples = [...missing].slice(0, MOST_EXAMPLES).map(quote).join(', ')
      return [
        rows.length === 0 && 'the list is empty',
        !isNamed &&
          split.some(hasOthers) &&
          `read the ids from column ${column + 1}; to use another, head it 001`,
        missing.size > 0 &&
          `${plural(missing.size, 'id')} not found: ${examples}${missing.size > MOST_EXAMPLES ? ', ...' : ''}`,
      ].flatMap((remark) => (remark ? showControls(`${path}: ${remark}`) : []))
    },
  }
}

/** Spreadsheets keep an id as text with '007 or ="007", and programs list it as '007'. */
function readingsOf(cell: string): string[] {
  const bare = /^(?:="(.+)"|'(.+?)'?)$/.exec(cell)
  return bare ? [cell, (bare[1] ?? bare[2]!).trim()] : [cell]
}

function parseTable(saved: string): Table {
  const table = new SavedTable(saved)
  for (const name of ID_HEADINGS) {
    for (const delimiter of table.delimiters) {
      const head = parseRows(table, delimiter, HEAD_ROWS)
      const header = head.findIndex(({ cells }) => cells.some((cell) => name.test(cell)))
      if (header < 0) continue
      const column = head[header]!.cells.findIndex((cell) => name.test(cell))
      if (isHeader(head, header, column)) return { rows: parseRows(table, delimiter), header, column }
    }
  }
  const rows = parseRows(table, table.delimiters[0]!)
  const column = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    rows[0]?.cells.length ?? 0,
  )
  const hasDigit = ({ cells }: Row): boolean => /\d/.test(cells[column] ?? '')
  const hasHeader = rows.length > 1 && !hasDigit(rows[0]!) && rows.slice(1, HEAD_ROWS).every(hasDigit)
  return { rows, header: hasHeader ? 0 : -1, column }
}

/** "001" and "id" may be data too: a header has rows below it, no id above it, and no 002 after it. */
function isHeader(rows: Row[], header: number, column: number): boolean {
  const holdsId = ({ cells }: Row): boolean => /^\S*\d\S*$/.test(cells[0]!)
  const below = rows[header + 1]?.cells[column]
  if (below === undefined || rows.slice(0, header).some(holdsId)) return false
  return rows[header]!.cells[column] !== '001' || !/^\d{3}$/.test(below)
}

/** Leaves out empty rows. */
function parseRows(table: SavedTable, delimiter: string, most = Number.POSITIVE_INFINITY): Row[] {
  const rows: Row[] = []
  for (const { line, cells } of table.rows(delimiter)) {
    const whole = line.trim().replace(/^"(.*)"$/, '$1')
    if (cells.some(Boolean)) rows.push({ whole: whole.trim(), cells })
    if (rows.length === most) break
  }
  return rows
}
