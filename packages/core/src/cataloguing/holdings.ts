import type { RecordData } from '../record/field.js'
import { controlValue, dataFields, valuesIn } from './subfields.js'

export interface Location {
  institution: string | undefined
  sublocation: string | undefined
  shelvingLocation: string | undefined
}

/** From the first 852. */
export function locationOf(record: RecordData): Location | undefined {
  const [field] = dataFields(record, /852/)
  if (!field) return undefined
  const part = (code: string): string | undefined => valuesIn(field, code).join(' ') || undefined
  return { institution: part('a'), sublocation: part('b'), shelvingLocation: part('c') }
}

/** From the first 852: the prefix, class, item part, shelving number or title, and suffix. */
export function callNumberOf(record: RecordData): string | undefined {
  const [field] = dataFields(record, /852/)
  return (field && ['k', 'hijl', 'm'].flatMap((codes) => valuesIn(field, codes)).join(' ')) || undefined
}

/** The control number (004) of the bibliographic record that a holdings record belongs to. */
export function linkedRecordOf(record: RecordData): string | undefined {
  return controlValue(record, '004')?.trim() || undefined
}
