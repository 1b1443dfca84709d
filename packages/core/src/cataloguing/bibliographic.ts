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
