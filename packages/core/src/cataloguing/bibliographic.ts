import type { DataField, RecordData } from '../record/field.js'
import { controlValue, dataFields, headingText, phraseIn, trimPunctuation, valuesIn } from './subfields.js'

export interface Contributor {
  name: string
  type: 'person' | 'organization' | 'meeting'
  /** Relator terms and codes. */
  roles: string[]
  /** Whether it is the main entry (1XX). */
  isMain: boolean
  field: DataField
}

export interface Publication {
  place: string | undefined
  publisher: string | undefined
  date: string | undefined
  /** The first year in the date, or else in 008. */
  year: number | undefined
}

export interface Subject {
  /** With its subdivisions: "Lighthouses -- England". */
  heading: string
  /** From the second indicator or $2: `lcsh`, `mesh`, `fast`... */
  source: string | undefined
  field: DataField
}

const SUBJECT_SOURCES: Record<string, string> = {
  0: 'lcsh',
  1: 'lcshac',
  2: 'mesh',
  3: 'nal',
  5: 'cash',
  6: 'rvm',
}

/** The title with its subtitle and parts, from 245, without the medium and the statement of responsibility. */
export function titleOf(record: RecordData): string | undefined {
  const [field] = dataFields(record, /245/)
  if (!field) return undefined
  // The medium goes, but the punctuation after it belongs to the next element.
  const subfields = field.subfields.map(({ code, value }) =>
    code === 'h' ? { code: 'b', value: /[:;=]\s*$/.exec(value)?.[0] ?? '' } : { code, value },
  )
  return phraseIn({ ...field, subfields }, 'abfgknps')
}

/** The title without the article that its second indicator counts. */
export function filingTitleOf(record: RecordData): string | undefined {
  const skipped = Number(dataFields(record, /245/)[0]?.ind2) || 0
  // U+0098 and U+009C mark the same thing in the text itself.
  const title = titleOf(record)
  if (title === undefined || title.includes('\x98')) return title?.replace(/\x98[^\x9c]*\x9c/g, '').trim()
  const characters = [...title]
  let index = 0
  // An accent counts as a character, as it did in MARC-8.
  for (let counted = 0; counted < skipped && index < characters.length; index++)
    counted += characters[index]!.normalize('NFD').length
  return characters.slice(index).join('').trimStart() || title
}

/** The names in 100, 110, 111, 700, 710 and 711. An added entry with a title names a related work, and is left out. */
export function contributorsOf(record: RecordData): Contributor[] {
  return dataFields(record, /[17](?:00|10|11)/).flatMap((field) => {
    const type = field.tag.endsWith('00') ? 'person' : field.tag.endsWith('10') ? 'organization' : 'meeting'
    const isMain = field.tag[0] === '1'
    const name = phraseIn(field, { person: 'abcdq', organization: 'abcdn', meeting: 'acdenq' }[type])
    if (name === undefined || (!isMain && valuesIn(field, 't').length > 0)) return []
    return {
      name,
      type,
      roles: valuesIn(field, type === 'meeting' ? 'j4' : 'e4').map(trimPunctuation),
      isMain,
      field,
    }
  })
}

/** The ISBNs in 020 $a, without hyphens or qualifiers. */
export function isbnsOf(record: RecordData): string[] {
  return dataFields(record, /020/)
    .flatMap((field) => valuesIn(field, 'a'))
    .flatMap(
      (value) => /\b(?:\d{13}|\d{9}[\dX])(?!\d)/.exec(value.toUpperCase().replaceAll('-', ''))?.[0] ?? [],
    )
}

/** The ISSNs (022 $a), as 1234-567X. */
export function issnsOf(record: RecordData): string[] {
  return dataFields(record, /022/)
    .flatMap((field) => valuesIn(field, 'a'))
    .flatMap((value) => /\b(\d{4})[- ]?(\d{3}[\dX])\b/.exec(value.toUpperCase())?.slice(1).join('-') ?? [])
}

/** From the 264 of publication, or 260, or else a 264 of production, distribution or manufacture. */
export function publicationOf(record: RecordData): Publication | undefined {
  const fields = dataFields(record, /26[04]/)
  const field =
    fields.find(({ tag, ind2 }) => tag === '264' && ind2 === '1') ??
    fields.find(({ tag }) => tag === '260') ??
    fields.find(({ ind2 }) => ind2 !== '4')
  if (!field) return undefined
  const date =
    phraseIn(field, 'c') ??
    phraseIn(
      fields.find(({ ind2 }) => ind2 === '4'),
      'c',
    )
  const year =
    /(?<!\d)\d{4}(?!\d)/.exec(date ?? '') ?? /^\d{4}/.exec(controlValue(record, '008')?.slice(7, 11) ?? '')
  const first = (code: string): string | undefined =>
    trimPunctuation(valuesIn(field, code)[0] ?? '') || undefined
  return { place: first('a'), publisher: first('b'), date, year: year ? Number(year[0]) : undefined }
}

/** The headings in 6XX, in the record's order. */
export function subjectsOf(record: RecordData): Subject[] {
  return dataFields(record, /6\d\d/).flatMap((field) => {
    const heading = headingText(field)
    const source = valuesIn(field, '2')[0] ?? (field.tag === '653' ? undefined : SUBJECT_SOURCES[field.ind2])
    return heading === undefined ? [] : { heading, source, field }
  })
}

/** The MARC code of the main language, from 008/35-37 or else 041. */
export function languageOf(record: RecordData): string | undefined {
  const candidates = [
    controlValue(record, '008')?.slice(35, 38),
    ...dataFields(record, /041/).flatMap((field) => valuesIn(field, 'ad')),
  ]
  return candidates.find((code) => /^[a-z]{3}/.test(code ?? ''))?.slice(0, 3)
}
