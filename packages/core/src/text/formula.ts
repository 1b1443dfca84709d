import { quote } from '../errors.js'

const RISKY = /^(?:['\t\r\n]|\s*[=+\-@])/

/**
 * Puts an apostrophe before text that a spreadsheet would run as a formula, and before text that starts
 * with one, so that it can be undone. It does not add CSV's quotation marks.
 */
export function escapeFormula(text: string): string {
  if (typeof text !== 'string') throw new TypeError(`expected text, found ${quote(text)}`)
  return RISKY.test(text) ? `'${text}` : text
}
