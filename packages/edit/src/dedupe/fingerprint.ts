import { isbnsOf, isDataField, issnsOf, lccnOf, type MarcRecord, oclcNumbersOf, toIsbn13 } from '@mrrc/core'
import { normalizeText } from '@mrrc/core/internal'
import { compileSpec } from '@mrrc/core/marcspec'
import { quote } from '@mrrc/core/tools'
import { hashText } from './hash.js'

export interface DedupeOptions {
  /** Each is `oclc`, `isbn`, `issn`, `lccn`, `content` or a MARCspec. */
  by: readonly string[]
  /** Which record of a group stays. Default: `first`, which also wins a tie. */
  keep?: 'first' | 'last' | 'newest' | 'fullest'
}

/** All that de-duplication needs of a record. It is plain data, so another thread can make it. */
export interface Fingerprint {
  /** The normalised values of each key, in the order of `by`. */
  values: string[][]
  /** The highest in a group stays. */
  rank: number
}

type KeyReader = (record: MarcRecord) => string[]

const NAMED_KEYS = new Map<string, KeyReader>([
  ['oclc', oclcNumbersOf],
  // A misprinted ISBN still matches the same misprint.
  ['isbn', (record) => isbnsOf(record).map((isbn) => toIsbn13(isbn) ?? isbn)],
  ['issn', issnsOf],
  ['lccn', (record) => [lccnOf(record) ?? []].flat()],
  ['content', (record) => [digestOf(record)]],
])

const RANKS = new Map<string, (record: MarcRecord) => number>([
  ['first', () => 0],
  ['last', () => 0],
  ['newest', timeOf],
  ['fullest', (record) => record.fields.length],
])

/** Throws at once if an option is wrong. */
export function createFingerprinter({
  by,
  keep = 'first',
}: DedupeOptions): (record: MarcRecord) => Fingerprint {
  if (!Array.isArray(by) || by.length === 0)
    throw new TypeError(`by must be a list of keys, such as ['oclc']; found ${quote(by)}`)
  const rankOf = RANKS.get(keep)
  if (!rankOf)
    throw new TypeError(`keep must be one of ${[...RANKS.keys()].join(', ')}; found ${quote(keep)}`)
  const readers = by.map((key) => NAMED_KEYS.get(String(key).toLowerCase()) ?? specReader(key))
  return (record) => ({ values: readers.map((read) => read(record)), rank: rankOf(record) })
}

function specReader(spec: string): KeyReader {
  try {
    const select = compileSpec(spec)
    return (record) => select(record).flatMap((value) => normalizeText(value, 'NFC').trim() || [])
  } catch (cause) {
    const names = [...NAMED_KEYS.keys()].join(', ')
    throw new TypeError(`the key ${quote(spec)} is not ${names} or a MARCspec: ${(cause as Error).message}`, {
      cause,
    })
  }
}

/** 005 as a number. A record without one is the oldest. */
function timeOf(record: MarcRecord): number {
  const digits = record.value('005')?.replace(/\D/g, '') ?? ''
  return Number(digits.slice(0, 15).padEnd(15, '0'))
}

/** Leaves out what depends on how the record was stored: its lengths, its encoding and the form of its accents. */
function digestOf({ leader, fields }: MarcRecord): string {
  let text = leader.slice(5, 9) + leader.slice(17, 20)
  const add = (mark: string, value: string): void => {
    const normal = normalizeText(value, 'NFC')
    text += `${mark}${normal.length}:${normal}`
  }
  for (const field of fields) {
    if (!isDataField(field)) add(`\x1d${field.tag}`, field.value)
    else {
      text += `\x1e${field.tag}${field.ind1}${field.ind2}`
      for (const { code, value } of field.subfields) add(`\x1f${code}`, value)
    }
  }
  const hash = new Int32Array(4)
  hashText(text, 0, hash)
  return Array.from(hash, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('')
}
