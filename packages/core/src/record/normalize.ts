import { normalizeText } from '../charsets/normal-form.js'
import { mapValues } from './field.js'
import { MarcRecord, storedFieldsOf } from './marc-record.js'

/** A record with every value in the given Unicode form. `record` is not changed. */
export function normalizeRecord(record: MarcRecord, form: 'NFC' | 'NFD'): MarcRecord {
  const stored = storedFieldsOf(record)
  if (stored?.isAscii && !stored.built) return record
  const fields = record.fields.map((field) => mapValues(field, (value) => normalizeText(value, form)))
  return new MarcRecord(record.leader, fields)
}
