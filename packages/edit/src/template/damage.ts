// What a spreadsheet does to text when it is left to guess types. None of it can be undone.
import type { FieldPattern } from './parse.js'
import type { Placeholder } from './placeholder.js'

export type Identifier = 'ISBN' | 'ISSN'

const FORMULA_ERROR =
  /^(?:#(?:N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!|#{3,})|Err:\d{3})$/
const ROUNDED = /^\d(?:[.,]\d+)?E\+\d{2,3}$/i
const DATE =
  /^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{2,4}|(?:\d\d?[- ])?\p{L}{3}[- ]\d{2,4}|\d\d?-\p{L}{3})(?:[T ]\d\d?:.*)?$/u
const FORMATTED = /^(?:\d+[.,]00?|\d{1,3}(?:[,.]\d{3}){2,}(?:[.,]00?)?)$/
const SHORTENED = { ISBN: /^\d{7,9}$/, ISSN: /^\d{4,7}$/ }
const HOW_TO_IMPORT = 'import the column as text'

/** What a column holds, by the subfield that it fills or else by its name. */
export function identifierIn(placeholder: Placeholder, field: FieldPattern): Identifier | undefined {
  const subfields = 'subfields' in field ? field.subfields : []
  const code = subfields.find(({ placeholders }) => placeholders.includes(placeholder))?.code
  const place = `${field.tag}${code}`
  if (/^(?:020[az]|7[678]\dz)$/.test(place)) return 'ISBN'
  if (/^(?:022[almyz]|(?:490|7[678]\d|830)x)$/.test(place)) return 'ISSN'
  if (/isbn/i.test(placeholder.column)) return 'ISBN'
  return /issn/i.test(placeholder.column) ? 'ISSN' : undefined
}

export function describeDamage(text: string, identifier: Identifier | undefined): string | undefined {
  if (FORMULA_ERROR.test(text)) return "is a spreadsheet's error, not a value"
  if (ROUNDED.test(text)) return `is a number that a spreadsheet has rounded; ${HOW_TO_IMPORT}`
  if (!identifier) return undefined
  if (DATE.test(text)) return `is an ${identifier} that a spreadsheet has made a date; ${HOW_TO_IMPORT}`
  if (FORMATTED.test(text)) return `is an ${identifier} that was formatted as a number; ${HOW_TO_IMPORT}`
  if (SHORTENED[identifier].test(text))
    return `is too short for an ${identifier}, as if it had lost its leading zeros; ${HOW_TO_IMPORT}`
  return undefined
}

/** Undecodable bytes, UTF-8 read as Windows-1252, or another alphabet read as that. */
export function looksMisdecoded(text: string): boolean {
  return /\ufffd|Ã[\xa1-\xbf]|â€|[À-ÿ]{5}/.test(text)
}
