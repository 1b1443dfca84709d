// Where the sources are wrong or behind the standard.

/** @import { AvramField } from '../src/avram/schema.js' */
/** @import { RecordKind } from '@mrrc/core' */
/** @typedef {Record<string, AvramField>} Fields */

const UNDEFINED = { label: 'Undefined', codes: { ' ': 'Undefined' } }

/** The format, a path from its fields, and what belongs there. @type {[RecordKind, string, unknown][]} */
const CORRECTIONS = [
  // A position of 008 shares its codes with its twin in 006, so both are corrected.
  ['bibliographic', '008/types/computerFile/positions/23/codes/ ', 'Unknown or not specified'],
  ['bibliographic', '007/positions/00/codes/c', 'Electronic resource'],
  ['bibliographic', '007/types/c/label', 'Electronic resource'],
  ['bibliographic', '650/subfields/e/repeatable', true],
  // Update No. 42, which is newer than the list.
  ['bibliographic', '008/types/continuingResource/positions/21/codes/a', 'Activity report'],
  ['bibliographic', '008/types/continuingResource/positions/21/codes/i', 'Serial zine'],
  ['bibliographic', '008/types/continuingResource/positions/21/codes/q', 'Serial podcast'],
  ['bibliographic', '341/subfields/h', { label: 'Sensory hazards', repeatable: true }],
  ['bibliographic', '341/subfields/7', { label: 'Data provenance', repeatable: true }],
  // After its own $a and $b, an 886 holds any subfields of the foreign field.
  ['bibliographic', '886/subfields', undefined],
  // Once defined, and now left to local use.
  ['bibliographic', '090', undefined],
  ['bibliographic', '091', undefined],
  ['bibliographic', '590', undefined],
  ['authority', '090', undefined],
  // The source gives 853, 854 and 855 the indicators of all three.
  ['holdings', '853/indicator1/codes/ ', undefined],
  ['holdings', '853/indicator2/codes/ ', undefined],
  ['holdings', '854/indicator1/codes/ ', undefined],
  ['holdings', '854/indicator2/codes/ ', undefined],
  ['holdings', '855/indicator1', UNDEFINED],
  ['holdings', '855/indicator2', UNDEFINED],
]

/** @param {RecordKind} kind @param {Fields} fields */
export function correct(kind, fields) {
  // An 880 has the indicators and subfields of the field that it stands for.
  fields['880'] = { label: 'Alternate graphic representation', repeatable: true }
  for (const [format, path, value] of CORRECTIONS) {
    if (format !== kind) continue
    const keys = path.split('/')
    const last = keys.pop() ?? ''
    const parent = keys.reduce((/** @type {any} */ object, key) => object[key], fields)
    if (value === undefined) delete parent[last]
    else parent[last] = value
  }
}
