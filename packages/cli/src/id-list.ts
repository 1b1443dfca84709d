// The file of --ids: a list or a table, as a person or a spreadsheet saved it.
import { readFileSync } from 'node:fs'
import { createTranscoder, isUtf8, quote, showControls } from '@mrrc/core/tools'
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

const DELIMITERS = ['\t', ';', ',', '|']
/** Names of the column of ids, the surest first. */
const ID_HEADINGS = [
  /^(?:(?:marc|tag|field|f)[ _-]?)?001$|^control[ _-]?(?:numbers?|no\.?)$/i,
  /^(?:(?:record|bib|mms)[ _-]?)?(?:ids?|identifiers?)$/i,
]
/** How far down to look for the header and the delimiter. */
const HEAD_ROWS = 20
const MOST_EXAMPLES = 5

export function readIdList(path: string): IdList {
  const { rows, header, column } = parseTable(decode(readFileSync(path)))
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

function decode(stored: Uint8Array): string {
  const bytes = createTranscoder()(stored, true)
  // Without `stream`, some versions of Node decode Windows-1252 as Latin-1.
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1252').decode(bytes, { stream: true })
}

function parseTable(saved: string): Table {
  const [hint = '', declared] = /^"?sep=([\t;,|])"?[\r\n]/i.exec(saved) ?? []
  const text = saved.slice(hint.length)
  const likeliest = declared ?? guessDelimiter(text)
  for (const name of ID_HEADINGS) {
    for (const delimiter of declared ? [declared] : new Set([likeliest, ...DELIMITERS])) {
      const head = parseRows(text, delimiter, HEAD_ROWS)
      const header = head.findIndex(({ cells }) => cells.some((cell) => name.test(cell)))
      if (header < 0) continue
      const column = head[header]!.cells.findIndex((cell) => name.test(cell))
      if (isHeader(head, header, column)) return { rows: parseRows(text, delimiter), header, column }
    }
  }
  const rows = parseRows(text, likeliest)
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

/** The one that most often comes first in a line. */
function guessDelimiter(text: string): string {
  const lines = text.trimStart().split(/[\r\n]+/, HEAD_ROWS)
  const firsts = lines.map((line) => /[\t;,|]/.exec(line.replace(/"[^"]*"/g, ''))?.[0])
  const votes = (delimiter: string): number => firsts.filter((first) => first === delimiter).length
  return DELIMITERS.toSorted((left, right) => votes(right) - votes(left))[0]!
}

/** Leaves out empty rows. A stray quotation mark is text, so that it cannot swallow the ids after it. */
function parseRows(text: string, delimiter: string, most = Number.POSITIVE_INFINITY): Row[] {
  const ends = `${delimiter}\r\n`
  const cell = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)" *|([^${ends}]*))([${ends}]|$)`, 'y')
  const rows: Row[] = []
  while (cell.lastIndex < text.length && rows.length < most) {
    const start = cell.lastIndex
    const cells: string[] = []
    for (let isOpen = true; isOpen; ) {
      const [, quoted, plain, end] = cell.exec(text)!
      cells.push((plain ?? quoted!.replaceAll('""', '"')).trim())
      isOpen = end === delimiter
    }
    const line = text.slice(start, cell.lastIndex).trim()
    if (cells.some(Boolean)) rows.push({ whole: line.replace(/^"(.*)"$/, '$1').trim(), cells })
  }
  return rows
}
