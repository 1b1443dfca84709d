// A "$" that someone typed before an amount reads as a delimiter, and the first digit as a code.
import { SPACE } from './syntax.js'

const DOT = 0x2e
const OPEN_PARENTHESIS = 0x28

/** Has cents or thousands, as no value of $0 to $9 does but a link in $8. */
const SURE_AMOUNT = /^ ?(?:\d{0,3}[.,]\d\d|\d{1,3}(?:,\d{3})+(?:\.\d\d)?)(?!\w|\.\d)/
const FIELD_LINK = /^8\d+\.\d+(?:\\.)?$/
const NUMBER = /^ ?[1-9]\d{0,3}(?![\w-])/
/** A number or a range, but not a linkage in $6 or a hyphenated ISBN in $9. */
const TERMS = /^(?!6\d{3}-) ?\.?\d{1,5}(?!\w|-\d+-)/
const COUNTRY = /\b(?:US|U\.S\.|CAN?|Can|CDN|Cdn|AUS?|NZ|HK|NT|MX|Mex)$/
/** A code alone, or text that ends in a gap or an opening mark. */
const OPEN_ENDED = /^.$|[ (["]$/
/** A number that words follow, or that ends a sentence. */
const AMOUNT_IN_PROSE = /^[1-9]\d{0,3}(?:\.\d)?(?:[,;.)\]]? [A-Za-z][A-Za-z ]{2}|[.)\]]+$)/
/** These have terms of availability in $c. */
const PRICED_TAGS = new Set(['020', '024', '037'])

const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a

/** A quick test of the two bytes after a "$", true wherever `looksLikePrice` is. */
export function mayStartPrice(code: number, next: number): boolean {
  if (code > 0x39) return false
  if (code < 0x30) return code === SPACE || code === DOT || code === 0x2c
  return !isLetter(next) && next !== OPEN_PARENTHESIS
}

/** `part` and `previous` are subfields as written, each with its code and without its "$". */
export function looksLikePrice(tag: string, previous: string, part: string): boolean {
  if (!mayStartPrice(part.charCodeAt(0), part.charCodeAt(1))) return false
  if (PRICED_TAGS.has(tag) && previous[0] === 'c' && TERMS.test(part)) return true
  if (SURE_AMOUNT.test(part) && !FIELD_LINK.test(part)) return true
  // Some programs write a space on each side of every value: "$a 823 $2 22".
  if (!/^[a-z](?! )/.test(previous) || !/^\d{3}$/.test(tag)) return false
  if (COUNTRY.test(previous.slice(1)) && NUMBER.test(part)) return true
  if (!OPEN_ENDED.test(previous)) return false
  // Outside the notes, a number alone is likelier a local identifier or a relator code.
  return AMOUNT_IN_PROSE.test(part) || (tag[0] === '5' && NUMBER.test(part))
}
