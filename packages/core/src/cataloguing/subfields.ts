// What the accessors share. They build only the fields that they read.
import { type DataField, isDataField, type RecordData } from '../record/field.js'
import { fieldsWhere } from '../record/marc-record.js'

export function dataFields(record: RecordData, tags: RegExp): DataField[] {
  return fieldsWhere(record, (tag) => tags.test(tag)).filter(isDataField)
}

export function controlValue(record: RecordData, wanted: string): string | undefined {
  const [field] = fieldsWhere(record, (tag) => tag === wanted)
  return field && !isDataField(field) ? field.value : undefined
}

/** The values of the subfields whose code is among `codes`, trimmed, without empty ones. */
export function valuesIn(field: DataField, codes: string): string[] {
  return field.subfields
    .filter(({ code }) => codes.includes(code))
    .map(({ value }) => value.trim())
    .filter(Boolean)
}

/** Those values as one phrase, without its closing punctuation. */
export function phraseIn(field: DataField | undefined, codes: string): string | undefined {
  return (field && trimPunctuation(valuesIn(field, codes).join(' '))) || undefined
}

/** An initial, a usual abbreviation or an ellipsis, whose full stop is its own. */
const KEEPS_STOP =
  /(?:(?:^|[\s.([-])(?:\p{Lu}\p{M}*|Bros|Co|Corp|Dept|Dr|Inc|Jr|Ltd|Sr|St|ed|etc|Govt|Off)|\.\.)\.$/u

/** Drops the punctuation that cataloguing rules put before the next element, or at the end of a field. */
export function trimPunctuation(text: string): string {
  let end = text.length
  while (end > 0 && ' ,;:/='.includes(text[end - 1]!)) end--
  const trimmed = text.slice(0, end).trim()
  return trimmed.endsWith('.') && !KEEPS_STOP.test(trimmed.slice(-12))
    ? trimmed.slice(0, -1).trimEnd()
    : trimmed
}

const SUBDIVISIONS = 'vxyz'

/** A heading as a catalogue shows it: "Lighthouses -- England -- History". */
export function headingText(field: DataField): string | undefined {
  // A meeting has its subordinate unit in $e and its relator in $j; other headings have the relator in $e.
  const unwanted = `${SUBDIVISIONS}iw${field.tag.endsWith('11') ? 'j' : 'e'}`
  const main = phraseIn(field, [...'abcdefghjklmnopqrst'].filter((code) => !unwanted.includes(code)).join(''))
  return (
    [main, ...valuesIn(field, SUBDIVISIONS).map(trimPunctuation)].filter(Boolean).join(' -- ') || undefined
  )
}
