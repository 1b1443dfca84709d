// The holdings format: a published Avram schema, with its gaps filled in the notation of LC's field lists.
import { readFieldList } from './field-list.js'
import { avramPositions } from './positions.js'

/** @import { AvramField, AvramSchema } from '../src/avram/schema.js' */

const UNITS = ['BASIC BIBLIOGRAPHIC UNIT', 'SUPPLEMENTARY MATERIAL', 'INDEXES']

const TEXTUAL = `First - Field encoding level; # - No information provided; 3 - Holdings level 3; 4 - Holdings level 4
  5 - Holdings level 4 with piece designation
  Second - Type of notation; 0 - Non-standard; 1 - ANSI/NISO Z39.71 or ISO 10324; 2 - ANSI Z39.42
  7 - Source specified in subfield $2
  $a - Textual holdings (NR); $x - Nonpublic note (R); $z - Public note (R); $2 - Source of notation (NR)
  $6 - Linkage (NR); $8 - Field link and sequence number (R)`

const ITEM = `First - Undefined; # - Undefined; Second - Undefined; # - Undefined
  $a - Internal item number (NR); $b - Invalid or canceled internal item number (R); $c - Cost (R)
  $d - Date acquired (R); $e - Source of acquisition (R); $h - Use restrictions (R); $j - Item status (R)
  $l - Temporary location (R); $p - Piece designation (R); $r - Invalid or canceled piece designation (R)
  $t - Copy number (NR); $x - Nonpublic note (R); $z - Public note (R); $3 - Materials specified (NR)
  $6 - Linkage (NR); $8 - Field link and sequence number (NR)`

const ADDITIONS = `004 - CONTROL NUMBER FOR RELATED BIBLIOGRAPHIC RECORD (R)
  008 - FIXED-LENGTH DATA ELEMENTS (NR)
  00-05 - Date entered on file
  06 - Receipt, acquisition, or access status; 0 - Unknown; 1 - Other receipt or acquisition status
    2 - Received and complete or ceased; 3 - On order; 4 - Currently received; 5 - Not currently received
    6 - External access
  07 - Method of acquisition; c - Cooperative or consortial purchase; d - Deposit; e - Exchange; f - Free; g - Gift
    l - Legal deposit; m - Membership; n - Non-library purchase; p - Purchase; q - Lease; u - Unknown
    z - Other method of acquisition
  08-11 - Expected acquisition end date
  12 - General retention policy; 0 - Unknown; 1 - Other general retention policy
    2 - Retained except as replaced by updates; 3 - Sample issue retained; 4 - Retained until replaced by microform
    5 - Retained until replaced by cumulation, replacement volume, or revision; 6 - Retained for a limited period
    7 - Not retained; 8 - Permanently retained
  13-15 - Specific retention policy
  16 - Completeness; 0 - Other; 1 - Complete; 2 - Incomplete; 3 - Scattered; 4 - Not applicable
  17-19 - Number of copies reported
  20 - Lending policy; a - Will lend; b - Will not lend; c - Will lend hard copy only; l - Limited lending policy
    u - Unknown
  21 - Reproduction policy; a - Will reproduce; b - Will not reproduce; u - Unknown
  22-24 - Language
  25 - Separate or composite copy report; 0 - Separate copy report; 1 - Composite copy report
  26-31 - Date of report
  ${UNITS.map((unit, at) => `${866 + at} - TEXTUAL HOLDINGS--${unit} (R); ${TEXTUAL}`).join('\n')}
  ${UNITS.map((unit, at) => `${876 + at} - ITEM INFORMATION--${unit} (R); ${ITEM}`).join('\n')}`

/** In holdings, a date may have zeros for what is not known. */
const DATE = { pattern: '^([0-9]{6}|\\|{6})$', description: 'a date, as yymmdd' }

const PATTERNS_OF_008 = {
  '00-05': DATE,
  '08-11': { pattern: '^([0-9]{4}|uuuu| {4}|\\|{4})$', description: 'yymm, uuuu or blanks' },
  '13-15': {
    pattern: '^([lp|][1-9|][mwyeis|]| {3})$',
    description: 'l or p, a digit and a unit (m, w, y, e, i, s); or blanks',
  },
  '17-19': { pattern: '^([0-9]{3}|\\|{3})$', description: 'three digits' },
  '26-31': DATE,
}

/** The holdings fields that have another tag in a bibliographic record. @type {Record<string, string>} */
const COUNTERPARTS = { 843: '533', 845: '540' }

/** @param {string} json @param {Record<string, AvramField>} bibliographic @returns {Record<string, AvramField>} */
export function holdingsFields(json, bibliographic) {
  const published = /** @type {AvramSchema} */ (JSON.parse(json)).fields
  const { fields, layouts } = readFieldList(ADDITIONS.replaceAll('; ', '\n'))
  const leader = Object.values(published.LDR?.positions ?? {}).map(
    ({ start = 0, end = 0, label = '', codes }) => ({
      range: [...new Set([start, end])].map((at) => String(at).padStart(2, '0')).join('-'),
      label,
      obsolete: false,
      codes: typeof codes === 'object' ? codes : {},
    }),
  )
  // The published schema is older than the bibliographic list, and omits obsolete subfields.
  for (const [tag, field] of Object.entries(published)) {
    if (field.subfields)
      field.subfields = { ...field.subfields, ...bibliographic[COUNTERPARTS[tag] ?? tag]?.subfields }
  }
  const positions = avramPositions(layouts['008'] ?? [])
  for (const [range, pattern] of Object.entries(PATTERNS_OF_008))
    positions[range] = { ...positions[range], ...pattern }
  return {
    ...published,
    ...fields,
    LDR: { label: 'Leader', repeatable: false, positions: avramPositions(leader, { leader: true }) },
    '007': { ...bibliographic['007'] },
    '008': { ...fields['008'], positions },
  }
}
