// Where the sources are wrong or behind the standard.

/** @import { AvramField } from '../src/avram/schema.js' */
/** @import { RecordKind } from '@mrrc/core' */

/** @param {RecordKind} kind @param {Record<string, AvramField>} fields */
export function correct(kind, fields) {
  // An 880 has the indicators and subfields of the field that it stands for.
  fields['880'] = { label: 'Alternate graphic representation', repeatable: true }
  if (kind !== 'bibliographic') return
  // After its own $a and $b, an 886 holds any subfields of the foreign field.
  delete fields['886']?.subfields
  // Once defined, and now left to local use.
  for (const tag of ['090', '091', '590']) delete fields[tag]
}
