import { type AsyncDecoder, type DecodeContext, type Frame, MarcError, type RecordData } from '@mrrc/core'
import { checkPartCount } from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'
import { COLUMNS, guardValue, headerBytes, parseRows } from '@mrrc/csv/tools'
import { Archive } from './archive.js'
import { type RecordRows, RowGrouper } from './group-rows.js'
import { rowBatches } from './read-sheet.js'
import { reportRetyped } from './retyped.js'
import { openWorkbook } from './workbook.js'

const HEADER = `header row with the columns ${COLUMNS.join(',')}`

export function createDecoder(context: DecodeContext): AsyncDecoder<RecordRows> {
  return {
    async *frames(input) {
      const file = await input.randomAccess()
      if (file.size === 0) return
      const workbook = openWorkbook(new Archive(await file.read(0, file.size), context.limits, true))
      const others: string[] = []
      let hasRecords = false
      for (const sheet of workbook.sheets) {
        const grouper = new RowGrouper(context.limits)
        try {
          for (const rows of rowBatches(workbook, sheet)) yield grouper.add(rows, false)
          const last = grouper.add([], true)
          hasRecords ||= last.length > 0
          yield last
        } catch (error) {
          if (!(error instanceof MarcError) || error.code !== 'WRONG_FORMAT') throw error
          others.push(quote(sheet.name))
        }
      }
      if (others.length > 0 && !hasRecords) {
        const reason = `expected a ${HEADER}, found none in ${others.join(', ')}; "mrrc build" makes records from other tables`
        throw new MarcError('WRONG_FORMAT', reason)
      }
      yield others.map((name) => ({
        code: 'STRAY_DATA' as const,
        reason: `skipped the sheet ${name}, which has no ${HEADER}`,
      }))
    },
    parse: (frame) => parseRecord(frame, context),
    headerOf: ({ state }) => state && headerBytes(state.table.layout),
  }
}

function parseRecord({ state: { table, rows } }: Frame<RecordRows>, context: DecodeContext): RecordData {
  const { layout } = table
  checkPartCount(table.parts, context.limits)
  // Cells here are exact, so those that CSV would trim or unguard get its apostrophe.
  const guarded = rows.map(({ cells }) =>
    cells.map(({ text }, column) => {
      if (column === layout.value) return guardValue(text)
      return column === layout.tag && text.length === 3 ? `'${text}` : text
    }),
  )
  // The zip's checksum tells of a cut, and each cell's type tells of retyping.
  const state = { ...table, isLast: false, isRetyped: false }
  context.controlNumber = rows.find(({ cells }) => cells[layout.tag]?.text === '001')?.cells[
    layout.value
  ]?.text
  for (const row of rows) reportRetyped(row, layout, context)
  return parseRows(guarded, state, { lineOf: (index) => rows[index]!.number, isOpenEnded: false }, context)
}
