import { MarcError } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'

export type Row = readonly string[]

/** How far down to look for the header. */
const HEAD_ROWS = 100

const keyOf = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\p{Cf}-]/gu, '')

/** The first row that names all the columns, or else the nearest to that. It reads no row after a full match. */
export function findHeader(
  rows: Iterator<Row>,
  columns: readonly string[],
): { header: Row; rowNumber: number; missing: string[]; width: number } {
  let best = { header: [] as Row, rowNumber: 0, missing: [...columns], width: 0 }
  for (let rowNumber = 1; rowNumber <= HEAD_ROWS && best.missing.length > 0; rowNumber++) {
    const { done, value: header } = rows.next()
    if (done) break
    const keys = new Set(header.map(keyOf))
    const missing = columns.filter((column) => !keys.has(keyOf(column)))
    const width = header.filter((cell) => cell.trim()).length
    const gain = best.missing.length - missing.length
    if (gain > 0 || (gain === 0 && width > best.width)) best = { header, rowNumber, missing, width }
  }
  return best
}

export function explainMissing(header: Row, missing: string[]): MarcError {
  const names = header.map((name) => name.trim()).filter(Boolean)
  const found = names.length > 0 ? `its columns are ${names.map(quote).join(', ')}` : 'it is empty'
  return new MarcError('MALFORMED', `the table has no column ${missing.map(quote).join(', ')}; ${found}`)
}

export function indexOfColumn(header: Row, column: string): number {
  const alike = [...header.keys()].filter((index) => keyOf(header[index]!) === keyOf(column))
  const [index, other] = alike.length > 1 ? alike.filter((each) => header[each]!.trim() === column) : alike
  if (index !== undefined && other === undefined) return index
  const places = alike.map((each) => each + 1).join(' and ')
  throw new MarcError('MALFORMED', `columns ${places} are each headed ${quote(column)}; rename all but one`)
}
