import type { RecordView } from '@mrrc/core/tools'
import type { Finding } from '../finding.js'
import { CHECKER_RULES, type CheckerRule } from '../rules.js'
import {
  checkControlField,
  checkDataField,
  type Fault,
  type ReportFault,
  undefinedField,
} from './check-field.js'
import { materialTypes } from './fixed-fields.js'
import type { Profile, Slot } from './profile.js'
import { fieldOf, findSubfield, tagNumberAt, tagOf } from './view-field.js'

/** Checks records of one kind against their definitions. */
export class Checker {
  readonly #profile: Profile
  #recordNumber = 0
  #findings: Finding[] = []
  // Where the next fault is.
  #tag = ''
  #fieldIndex: number | undefined

  constructor(profile: Profile) {
    this.#profile = profile
  }

  check(view: RecordView): Finding[] {
    const profile = this.#profile
    const { leader, bytes, tagAt } = view
    const types = materialTypes(leader.charCodeAt(6), leader.charCodeAt(7))
    const now = ++this.#recordNumber
    let mainEntry: Slot | undefined
    this.#findings = []
    this.#moveTo('LDR')
    checkControlField({ tag: 'LDR', value: leader }, profile.leader, profile, types, this.#report)

    for (let index = 0; index < view.fieldCount; index++) {
      const number = tagNumberAt(bytes, tagAt[index]!)
      const slot = number < 0 ? profile.named(tagOf(view, index)) : profile.numbered(number)
      const { rule } = slot
      this.#moveTo(slot.tag, index)
      if (!rule && !slot.isLocal) this.#report(undefinedField(slot, profile))
      if (slot.metIn === now) {
        if (rule && slot.isSingle) this.#report(rule.repeated())
      } else if (slot.isMainEntry) {
        if (mainEntry) {
          const message = `${rule?.name} stands beside ${mainEntry.tag}; a record may have only one 1XX`
          this.#report({ error: 'multipleMainEntries', message })
        }
        mainEntry ??= slot
      }
      slot.metIn = now

      if (view.indicatorsAt[index]! < 0)
        checkControlField(fieldOf(view, index, slot.tag), slot, profile, types, this.#report)
      else if (number === 880) this.#checkAlternate(view, index, slot)
      else if (number < 10 || !slot.screen.passes(view, index))
        checkDataField(fieldOf(view, index, slot.tag), slot, profile, this.#report)
      if (number === 245 && profile.kind === 'bibliographic') this.#checkTitle(view, index, slot)
    }

    for (const { tag, rule, metIn } of profile.required) {
      this.#moveTo(tag)
      if (rule && metIn !== now) this.#report(rule.missing())
    }
    if (!mainEntry && profile.kind === 'authority') {
      this.#moveTo('1XX')
      this.#report({ error: 'missingField', message: '1XX (Heading) is missing; a record must have one' })
    }
    return this.#findings
  }

  /** Whether the last record checked had this field. */
  met(tag: number): boolean {
    return this.#profile.numbered(tag).metIn === this.#recordNumber
  }

  /** An 880 follows the definition of the field that its $6 names. A $6 that names none is for the content rules. */
  #checkAlternate(view: RecordView, index: number, own: Slot): void {
    const profile = this.#profile
    const link = findSubfield(view, index, '6')
    const hasTag = link >= 0 && view.valueEnd[link]! - view.valueAt[link]! >= 3
    const number = hasTag ? tagNumberAt(view.bytes, view.valueAt[link]!) : -1
    const slot = number < 10 ? own : profile.numbered(number)
    const report: ReportFault = (fault) =>
      this.#report(slot === own ? fault : { ...fault, message: `880 for ${fault.message}` })
    if (!slot.rule && !slot.isLocal) report(undefinedField(slot, profile))
    if (!slot.screen.passes(view, index)) checkDataField(fieldOf(view, index, '880'), slot, profile, report)
    if (number === 245 && profile.kind === 'bibliographic') this.#checkTitle(view, index, slot, report)
  }

  /** Avram cannot ask for one of two subfields. Archives give a form, in $k, for a title. */
  #checkTitle(view: RecordView, index: number, { rule }: Slot, report: ReportFault = this.#report): void {
    if (findSubfield(view, index, 'a') >= 0 || findSubfield(view, index, 'k') >= 0) return
    const isEmpty = view.firstSubfield[index] === view.firstSubfield[index + 1]
    if (isEmpty || view.indicatorsAt[index]! < 0 || rule?.requiredCodes.includes('a')) return
    const message = '245 $a (Title) is missing; the field must have $a or $k'
    report({ error: 'missingSubfield', subfield: 'a', message })
  }

  #moveTo(tag: string, fieldIndex?: number): void {
    this.#tag = tag
    this.#fieldIndex = fieldIndex
  }

  readonly #report = ({ error, subfield, message }: Fault): void => {
    const { severity } = CHECKER_RULES[error as CheckerRule]
    const finding: Finding = { rule: error, severity, tag: this.#tag, message }
    if (subfield !== undefined) finding.subfield = subfield
    if (this.#fieldIndex !== undefined) finding.fieldIndex = this.#fieldIndex
    this.#findings.push(finding)
  }
}
