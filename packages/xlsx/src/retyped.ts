// Every cell was written as text, but pasting or a change of format can make one a number, a date or a formula.
import type { Context } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { COLUMNS, type Layout } from '@mrrc/csv/tools'
import type { Cell, SheetRow } from './read-sheet.js'
import { columnName } from './workbook-writer.js'

const ADVICE = 'format the cell as text and type it again'
const NOUNS = { text: 'text', number: 'number', date: 'date', boolean: 'truth value', error: 'error' }

/** Warns of a cell whose text is likely what was meant, and rejects the record for one whose text is lost. */
export function reportRetyped({ number, cells }: SheetRow, layout: Layout, context: Context): void {
  for (const name of COLUMNS) {
    const cell = cells[layout[name]]
    if (!cell || (cell.type === 'text' && !cell.isFormula)) continue
    // These only order the rows, so any number will do.
    if ((name === 'record' || name === 'field') && cell.type === 'number') continue
    const place = { tag: cells[layout.tag]?.text.padStart(3, '0').slice(0, 3), line: number }
    const what = `cell ${columnName(layout[name])}${number} holds ${describe(cell)}`
    if (isLost(cell)) context.salvage('RETYPED_VALUE', `${what}; ${ADVICE}`, 'kept it so', place)
    else if (name === 'value' && !cell.isFormula)
      context.repair(
        'RETYPED_VALUE',
        `${what}, which may have lost zeros; ${ADVICE}`,
        'kept its digits',
        place,
      )
    else if (cell.isFormula) context.repair('RETYPED_VALUE', what, 'took that as its text', place)
    else if (name === 'tag' && cell.text.length < 3)
      context.repair('RETYPED_VALUE', what, "put back the tag's zeros", place)
  }
}

/** A spreadsheet keeps 15 digits of a number, and nothing of how a date was typed. */
function isLost({ type, text }: Cell): boolean {
  if (type === 'number') return text.includes('e') || text.replace(/^[-0.]+|\D/g, '').length > 15
  return type !== 'text' || text === ''
}

function describe({ type, text, isFormula }: Cell): string {
  if (isFormula && text === '') return 'a formula with no result'
  return `${isFormula ? 'a formula that gave ' : ''}the ${NOUNS[type]} ${quote(text)}`
}
