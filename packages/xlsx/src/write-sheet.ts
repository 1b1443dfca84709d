import { MarcError } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { type CellValue, MOST_CHARACTERS, WorkbookWriter } from './workbook-writer.js'

type Rows = readonly (readonly CellValue[])[]

const ROWS_MEASURED = 1000
const NARROWEST = 8
const WIDEST = 60

/** A workbook of one table, under a header row that stays in view. The first rows set the widths. */
export async function* writeSheet(
  columns: readonly string[],
  rowBatches: Iterable<Rows> | AsyncIterable<Rows>,
): AsyncGenerator<Uint8Array> {
  const held: (readonly CellValue[])[] = []
  let writer: WorkbookWriter | undefined
  let rowNumber = 1
  const start = (): WorkbookWriter => {
    const widths = columns.map((name, column) => {
      const longest = Math.max(name.length, ...held.map((row) => String(row[column] ?? '').length))
      return Math.min(WIDEST, Math.max(NARROWEST, longest + 2))
    })
    const started = new WorkbookWriter(columns, widths)
    for (const row of held) started.add([row])
    return started
  }
  for await (const rows of rowBatches) {
    for (const row of rows) {
      rowNumber++
      const column = row.findIndex((value) => typeof value === 'string' && value.length > MOST_CHARACTERS)
      if (column >= 0) {
        const reason = `row ${rowNumber}, column ${quote(columns[column])} has more than the ${MOST_CHARACTERS} characters that fit an Excel cell; write CSV instead`
        throw new MarcError('LIMIT_EXCEEDED', reason)
      }
      if (writer) writer.add([row])
      else if (held.push([...row]) === ROWS_MEASURED) writer = start()
    }
    if (writer) yield* writer.take()
  }
  writer ??= start()
  writer.end()
  yield* writer.take()
}
