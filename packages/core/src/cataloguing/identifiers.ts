import type { RecordData } from '../record/field.js'
import { valuesTagged } from '../record/marc-record.js'
import { dataFields, valuesIn } from './subfields.js'

const DASHES = /[-\xad\u2010-\u2015\u2212]/g
const WHOLE_ISBN = /(?<![\dA-Z])(?:\d{13}|\d{9}[\dX])(?!\d)/
const SPACED_ISBN = /(?<![\dA-Z])(?:97[89](?:\s?\d){10}|\d(?:\s?\d){8}\s?(?:\d|X\b))(?!\d)/

/** The first ISBN in a text, as its 10 or 13 characters. */
function findIsbn(text: string): string | undefined {
  const plain = text
    .toUpperCase()
    .replace(/ISBN(?:-?1[03]\b)?/, ' ')
    .replace(DASHES, '')
  const whole = WHOLE_ISBN.exec(plain)
  const spaced = SPACED_ISBN.exec(plain)
  // In "978 0306406157" the spaced reading starts first; in "2 0306406152" it would take the wrong digits.
  const isSpaced = !whole || (spaced !== null && spaced.index < whole.index && /^97[89]/.test(spaced[0]))
  return (isSpaced ? spaced : whole)?.[0].replace(/\s/g, '')
}

/** The ISBNs in 020 $a, without hyphens, spaces or qualifiers. */
export function isbnsOf(record: RecordData): string[] {
  return dataFields(record, /020/)
    .flatMap((field) => valuesIn(field, 'a'))
    .flatMap((value) => findIsbn(value) ?? [])
}

/** The ISSNs (022 $a), as 1234-567X. */
export function issnsOf(record: RecordData): string[] {
  return dataFields(record, /022/)
    .flatMap((field) => valuesIn(field, 'a'))
    .map((value) => value.toUpperCase().replace(DASHES, '-'))
    .flatMap((value) => /\b(\d{4}) ?-? ?(\d{3}[\dX])\b/.exec(value)?.slice(1).join('-') ?? [])
}

/** Whether the first ISBN in a text has the right check digit. */
export function isValidIsbn(text: string): boolean {
  return toIsbn13(text) !== undefined
}

/** The first ISBN in a text as 13 digits. Undefined if there is none, or if its check digit is wrong. */
export function toIsbn13(text: string): string | undefined {
  const isbn = findIsbn(text)
  if (isbn === undefined) return undefined
  if (isbn.length === 13)
    return /^97[89]/.test(isbn) && withCheckDigit(isbn.slice(0, 12)) === isbn ? isbn : undefined
  const sum = [...isbn].reduce(
    (total, digit, at) => total + (10 - at) * (digit === 'X' ? 10 : Number(digit)),
    0,
  )
  return sum % 11 === 0 ? withCheckDigit(`978${isbn.slice(0, 9)}`) : undefined
}

function withCheckDigit(twelve: string): string {
  const sum = [...twelve].reduce((total, digit, at) => total + (at % 2 ? 3 : 1) * Number(digit), 0)
  return twelve + ((10 - (sum % 10)) % 10)
}

const LABELLED_OCLC = /^\(OCoLC\)\s*(?:ocl7|oc[mn]|on)?\s*0*([1-9]\d*)(?![\da-z-])/i
/** The prefixes that OCLC gives its own 001, by the length of the number. */
const PREFIXED_OCLC = /^(?:ocl7|oc[mn]|on(?=\d{10}))0*([1-9]\d*)(?![\da-z-])/i

/** The OCLC numbers in 035 $a and 001, each once, without prefixes or leading zeros. */
export function oclcNumbersOf(record: RecordData): string[] {
  const numberIn = (text: string): string | undefined =>
    (LABELLED_OCLC.exec(text) ?? PREFIXED_OCLC.exec(text))?.[1]
  const numbers = valuesTagged(record, '035', 'a').flatMap((value) => numberIn(value.trim()) ?? [])
  const own = valuesTagged(record, '001', undefined)[0]?.trim() ?? ''
  // Many systems put their own number in 001, move OCLC's to 035, and leave 003 as it was.
  const trusts003 =
    numbers.length === 0 &&
    valuesTagged(record, '003', undefined)[0]?.trim().toLowerCase() === 'ocolc' &&
    !valuesTagged(record, '035', undefined).some((value) => /OCoLC/i.test(value))
  const ownNumber = numberIn(own) ?? (trusts003 ? numberIn(`(OCoLC)${own}`) : undefined)
  return [...new Set(ownNumber === undefined ? numbers : [...numbers, ownNumber])]
}

/** The LCCN in 010 $a, normalised by https://www.loc.gov/marc/lccn-namespace.html. Undefined if it is none. */
export function lccnOf(record: RecordData): string | undefined {
  const lccn = valuesTagged(record, '010', 'a')[0]
    ?.replace(/\s|\/.*/gs, '')
    .replace(/-(\d{1,6})$/, (_, serial: string) => serial.padStart(6, '0'))
    .toLowerCase()
  return lccn !== undefined && /^(?:[a-z]{0,3}\d{8}|[a-z]{0,2}\d{10})$/.test(lccn) ? lccn : undefined
}
