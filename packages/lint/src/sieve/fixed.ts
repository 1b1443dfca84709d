import type { PositionScreen } from '../avram/positions.js'
import { checkControlField, type ReportFault } from '../marc/check-field.js'
import { allowedLengths, materialTypes, typesOfField } from '../marc/fixed-fields.js'
import type { Profile, Slot } from '../marc/profile.js'
import { tagNumberAt } from '../marc/view-field.js'
import type { Excerpt } from './excerpt.js'

/** What is asked of one tag, in one type of material. Without screens, only the plain path can tell. */
interface Form {
  slot: Slot
  lengths: number[] | undefined
  screens: PositionScreen[] | undefined
}

/** Stands for the leader among the numbers of control fields. */
const LEADER = 10

/** Checks the leader and the control fields of an excerpt, mostly on their bytes. */
export class FixedFields {
  readonly profile: Profile
  readonly #excerpt: Excerpt
  readonly #report: ReportFault
  /** By tag, leader/06-07, and the first character where that names a type. */
  readonly #forms = new Map<number, Form>()

  constructor(profile: Profile, excerpt: Excerpt, report: ReportFault) {
    this.profile = profile
    this.#excerpt = excerpt
    this.#report = report
  }

  check(): void {
    const { bytes, fieldCount, tagAt, indicatorsAt, firstSubfield, valueAt, valueEnd } = this.#excerpt
    this.#checkValue(LEADER, 0, 24)
    for (let index = 0; index < fieldCount; index++) {
      if (indicatorsAt[index]! >= 0) continue
      const first = firstSubfield[index]!
      this.#checkValue(tagNumberAt(bytes, tagAt[index]!), valueAt[first]!, valueEnd[first]!)
    }
  }

  #checkValue(tag: number, start: number, end: number): void {
    const { bytes, text } = this.#excerpt
    const type = tag === 6 || tag === 7 ? bytes[start]! : (bytes[6]! << 8) | bytes[7]!
    const key = type * 16 + tag
    let form = this.#forms.get(key)
    if (!form) {
      form = this.#formOf(tag, text.charAt(start))
      this.#forms.set(key, form)
    }
    if (this.#passes(form, start, end)) return
    const field = { tag: form.slot.tag, value: text.slice(start, end) }
    checkControlField(field, form.slot, this.profile, materialTypes(bytes[6]!, bytes[7]!), this.#report)
  }

  #passes({ lengths, screens }: Form, start: number, end: number): boolean {
    const { bytes, text } = this.#excerpt
    if (!screens || bytes[start] === 0x20 || (lengths && !lengths.includes(end - start))) return false
    for (const screen of screens) if (!screen.passesBytes(bytes, text, start, end)) return false
    return true
  }

  #formOf(tag: number, first: string): Form {
    const { profile } = this
    const { bytes } = this.#excerpt
    const slot = tag === LEADER ? profile.leader : profile.numbered(tag)
    const types = typesOfField(slot.tag, first, materialTypes(bytes[6]!, bytes[7]!))
    return {
      slot,
      lengths: allowedLengths(slot.tag, first, profile.kind),
      screens: slot.rule?.screensFor(types),
    }
  }
}
