// A leading apostrophe keeps a spreadsheet from running a cell.
import { escapeFormula } from '@mrrc/core/tools'

const MANGLED = /^(?:\d(?:[.,]\d{1,14})?E\+\d{2,3}|#(?:NAME\?|VALUE!|REF!|DIV\/0!|NUM!))$/

/** Whether a cell looks like what a spreadsheet leaves of a long number or a failed formula. */
export function looksMangled(cell: string): boolean {
  return cell.length < 24 && MANGLED.test(cell)
}

/** A value that only looks mangled is guarded too, so that reading it raises no false alarm. */
export function guardValue(value: string): string {
  return looksMangled(value) ? `'${value}` : escapeFormula(value)
}

/** An apostrophe that guards nothing was typed by someone, as in 'Tis, and stays. */
export function unguardValue(cell: string): string {
  if (cell[0] !== "'") return cell
  const rest = cell.slice(1)
  return guardValue(rest) === cell ? rest : cell
}
