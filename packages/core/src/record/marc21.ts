import type { MarcErrorCode, Place } from '../errors.js'
import { quote } from '../errors.js'
import { type Field, isDataField, type RecordData } from './field.js'

/** The control fields that MARC 21 marks as not repeatable. */
const SINGLE_TAGS = new Set(['001', '003', '005', '008'])

/** Receives each departure. Under `strict`, a codec's context throws at the first. */
export interface DepartureSink {
  repair(code: MarcErrorCode, reason: string, remedy: string, place?: Place): void
}

/** Finds what ISO 2709 allows and MARC 21's record structure does not. */
export function checkMarc21(record: RecordData, sink: DepartureSink): void {
  const { leader } = record
  for (const [start, end, expected] of [
    [10, 12, '22'],
    [20, 24, '4500'],
  ] as const) {
    const found = leader.slice(start, end)
    if (found !== expected) {
      sink.repair(
        'INVALID_LEADER',
        `expected "${expected}" in leader/${start}-${end - 1}, found ${quote(found)}`,
        'kept it',
      )
    }
  }
  const seen = new Set<string>()
  for (const field of record.fields) {
    const { tag } = field
    if (seen.has(tag))
      sink.repair('REPEATED_FIELD', `MARC 21 allows one ${tag}, found another`, 'kept it', { tag })
    if (SINGLE_TAGS.has(tag)) seen.add(tag)
    checkField(field, (code, reason, subfield) => sink.repair(code, reason, 'kept it', { tag, subfield }))
  }
}

function checkField(
  field: Field,
  report: (code: MarcErrorCode, reason: string, subfield?: string) => void,
): void {
  const { tag } = field
  if (!/^\d{3}$/.test(tag)) report('INVALID_TAG', `expected a tag of three digits, found ${quote(tag)}`)
  else if (tag.startsWith('00') === isDataField(field)) {
    const [expected, found] = isDataField(field) ? ['control', 'data'] : ['data', 'control']
    report('INVALID_TAG', `expected a ${expected} field under this tag, found a ${found} field`)
  }
  if (!isDataField(field)) return
  for (const [index, indicator] of [field.ind1, field.ind2].entries()) {
    if (!/^[a-z0-9 ]$/.test(indicator)) {
      const expected = `a digit, a lower-case letter or a blank as indicator ${index + 1}`
      report('INVALID_INDICATOR', `expected ${expected}, found ${quote(indicator)}`)
    }
  }
  if (field.subfields.length === 0) report('INVALID_VALUE', 'expected at least one subfield, found none')
  for (const { code } of field.subfields) {
    if (!/^[a-z0-9]$/.test(code)) {
      report(
        'INVALID_SUBFIELD_CODE',
        `expected a digit or a lower-case letter as the code, found ${quote(code)}`,
        code,
      )
    }
  }
}
