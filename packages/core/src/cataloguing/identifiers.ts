import type { RecordData } from '../record/field.js'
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
