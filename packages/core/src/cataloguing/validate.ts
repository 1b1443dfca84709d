import { createWarning, hex, type MarcWarning, quote } from '../errors.js'
import { isDataField } from '../record/field.js'
import type { MarcRecord, RecordKind } from '../record/marc-record.js'
import { checkMarc21, type DepartureSink } from '../record/marc21.js'

/** The codes that MARC 21 defines for each position of the leader. */
const LEADER_CODES: Record<RecordKind, Record<number, string>> = {
  bibliographic: {
    5: 'acdnp',
    6: 'acdefgijkmoprt',
    7: 'abcdims',
    8: ' a',
    9: ' a',
    17: ' 1234578uz',
    18: ' acinu',
    19: ' abc',
  },
  authority: { 5: 'acdnosx', 7: ' ', 8: ' ', 9: ' a', 17: 'no', 18: ' ciu', 19: ' ' },
  holdings: { 5: 'cdn', 7: ' ', 8: ' ', 9: ' a', 17: '12345muz', 18: 'in', 19: ' ' },
}
const FIXED_DATA_LENGTH: Record<RecordKind, number> = { bibliographic: 40, authority: 40, holdings: 32 }

/** Every departure from MARC 21's record structure, its leader codes and the length of 008. */
export function validateRecord(record: MarcRecord): MarcWarning[] {
  const departures: MarcWarning[] = []
  const report: DepartureSink['repair'] = (code, reason, _, place = {}) =>
    void departures.push(createWarning(code, reason, place))
  const { kind, leader } = record

  for (const [position, codes] of Object.entries(LEADER_CODES[kind])) {
    const found = leader[Number(position)]
    if (found !== undefined && codes.includes(found)) continue
    const expected = [...codes].map((code) => (code === ' ' ? 'blank' : code)).join(', ')
    report(
      'INVALID_LEADER',
      `expected ${expected} in leader/${position.padStart(2, '0')}, found ${quote(found)}`,
      '',
    )
  }
  checkMarc21(record, { repair: report })
  for (const field of record.fields) {
    const { tag } = field
    if (tag === '008' && !isDataField(field) && field.value.length !== FIXED_DATA_LENGTH[kind]) {
      report(
        'WRONG_LENGTH',
        `expected ${FIXED_DATA_LENGTH[kind]} characters for ${kind} data, found ${field.value.length}`,
        '',
        { tag },
      )
    }
    for (const { code, value } of isDataField(field)
      ? field.subfields
      : [{ code: undefined, value: field.value }]) {
      const at = value.search(/[\x00-\x1f]/)
      if (at >= 0)
        report(
          'INVALID_VALUE',
          `MARC 21 text cannot hold the control character U+${hex(value.charCodeAt(at), 4)}`,
          '',
          { tag, subfield: code },
        )
    }
  }
  return departures
}
