// A leading apostrophe keeps a spreadsheet from running a cell.
import { quote } from '@mrrc/core'

const RISKY = /^(?:['\t\r\n]|\s*[=+\-@])/
const MANGLED = /^(?:\d(?:[.,]\d{1,14})?E\+\d{2,3}|#(?:NAME\?|VALUE!|REF!|DIV\/0!|NUM!))$/

/**
 * Puts an apostrophe before text that a spreadsheet would run as a formula, and before text that starts
 * with one, so that it can be undone. It does not add CSV's quotation marks.
 */
export function escapeFormula(text: string): string {
  if (typeof text !== 'string') throw new TypeError(`expected text, found ${quote(text)}`)
  return RISKY.test(text) ? `'${text}` : text
}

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
  return RISKY.test(rest) || looksMangled(rest) ? rest : cell
}
