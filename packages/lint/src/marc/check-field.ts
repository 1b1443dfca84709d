// The plain path: what is wrong within one field, as MARC 21's structure and the schema see it.
import { showControls } from '@mrrc/core/tools'
import { type AvramError, shown } from '../avram/error.js'
import type { AvramRecordField } from '../avram/fields.js'
import type { CheckerRule } from '../rules.js'
import { allowedLengths, lengthsInWords, typesOfField } from './fixed-fields.js'
import type { Profile, Slot } from './profile.js'

export type Fault = Omit<AvramError, 'error'> & { error: AvramError['error'] | CheckerRule }
export type ReportFault = (fault: Fault) => void

const CONTROL_TAG = /^00\d$/

const nameOf = ({ rule, tag }: Slot): string => rule?.name ?? showControls(tag)

export function undefinedField({ tag }: Slot, { kind }: Profile): Fault {
  const message = /^\d{3}$/.test(tag)
    ? `${tag} is not defined for ${kind} records; expected a field of MARC 21, or of a schema laid over it`
    : `${shown(tag)} is not a tag of MARC 21; expected three digits`
  return { error: 'undefinedField', message }
}

export function checkControlField(
  field: AvramRecordField,
  slot: Slot,
  profile: Profile,
  recordTypes: string[],
  report: ReportFault,
): void {
  const { tag, rule } = slot
  const { value = '' } = field
  if (slot.isData) {
    report({
      error: 'wrongFieldKind',
      message: `${nameOf(slot)} is a control field; expected indicators and subfields`,
    })
    return
  }
  if (!rule) return
  const lengths = allowedLengths(tag, value, profile.kind)
  if (lengths && !lengths.includes(value.length)) {
    // Its positions may have shifted, so what they hold says nothing.
    const message = `${rule.name} has ${value.length} characters; expected ${lengthsInWords(lengths)}`
    report({ error: 'invalidLength', message })
  } else if (tag !== '008' && value.trim() === '') {
    report({ error: 'emptyField', message: `${rule.name} is empty; expected a value` })
  } else {
    // The length is allowed, so a position beyond it is optional.
    const reportPresent: ReportFault = (fault) => fault.error === 'invalidPosition' || report(fault)
    rule.check(field, typesOfField(tag, value, recordTypes), tag === '007' ? reportPresent : report)
  }
}

/** `slot` is that of the field that an 880 stands for. */
export function checkDataField(
  field: AvramRecordField,
  slot: Slot,
  profile: Profile,
  report: ReportFault,
): void {
  const { subfields = [] } = field
  if (CONTROL_TAG.test(field.tag)) {
    report({ error: 'wrongFieldKind', message: `${nameOf(slot)} has indicators; expected a control field` })
    return
  }
  const { rule } = slot
  const tag = showControls(slot.tag)
  rule?.check(field, [], (fault) => {
    const isPassed = profile.isLocalCode(fault.subfield) || (field.tag === '880' && fault.subfield === '6')
    if (!(isPassed && fault.error === 'undefinedSubfield')) report(fault)
  })
  // Where no definition says more, the record structure still holds.
  for (const [index, indicator = ''] of [field.indicator1, field.indicator2].entries()) {
    if (rule?.indicators[index]?.isOpen === false || /^[a-z0-9 ]$/.test(indicator)) continue
    const message = `${tag} indicator ${index + 1} is ${shown(indicator)}; expected blank, a digit or a lower-case letter`
    report({ error: 'invalidIndicator', message })
  }
  if (subfields.length === 0)
    report({ error: 'emptyField', message: `${nameOf(slot)} has no subfield; expected at least one` })
  for (let at = 0; at < subfields.length; at += 2) {
    const subfield = subfields[at]!
    const name = `${tag} $${showControls(subfield)}`
    if (!rule?.subfields && !/^[a-z0-9]$/.test(subfield)) {
      const message = `${name} is not defined; expected a digit or a lower-case letter as the code`
      report({ error: 'undefinedSubfield', subfield, message })
    }
    const isLocal = slot.isLocal || (profile.isLocalCode(subfield) && !rule?.subfields?.has(subfield))
    if (!isLocal && /^ *$/.test(subfields[at + 1]!))
      report({
        error: 'emptySubfield',
        subfield,
        message: `${name} is empty; expected text, or no such subfield`,
      })
  }
}
