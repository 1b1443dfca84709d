import type { RecordData } from '../record/field.js'
import { dataFields, headingText } from './subfields.js'

function headings(record: RecordData, tags: RegExp): string[] {
  // In a bibliographic record the same tags hold series and notes.
  return record.leader[6] === 'z' ? dataFields(record, tags).flatMap((field) => headingText(field) ?? []) : []
}

/** The established heading (1XX) of an authority record. */
export function headingOf(record: RecordData): string | undefined {
  return headings(record, /1\d\d/)[0]
}

/** The variant forms (4XX) that a catalogue refers from. */
export function seeFromOf(record: RecordData): string[] {
  return headings(record, /4\d\d/)
}

/** The related headings (5XX). */
export function seeAlsoOf(record: RecordData): string[] {
  return headings(record, /5\d\d/)
}
