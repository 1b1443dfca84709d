import { type DataField, isDataField, type RecordData } from '../record/field.js'
import { conjunction, fieldFinder, fieldReader, pick, type Spot, wholeValue } from './compile.js'
import { parseSpec } from './parse.js'
import type { Spec } from './syntax.js'

/** Finds what a MARCspec refers to, for changing it. The leader is found as a control field, LDR. */
export interface Locator {
  spec: Spec & { tag: string }
  /** In the record's order. Text that is too short for the spec's positions is found too. */
  find(record: RecordData): Spot[]
  /** The fields that lack the spec's first subfield, and would be chosen otherwise. */
  findLacking(record: RecordData): DataField[]
}

/** Throws `TypeError` if the text is not a MARCspec. */
export function compileLocator(text: string): Locator {
  const spec = parseSpec(text) as Locator['spec']
  const findFields = fieldFinder(spec.tag)
  const read = fieldReader<Spot>(spec, spec.tag, (field, subfield, part) => ({
    field,
    subfield,
    characters: (part ?? spec).characters,
  }))
  const [first] = spec.subfields
  const fieldHolds = conjunction(spec.conditions, spec.tag)
  const subfieldHolds = conjunction(first?.conditions ?? [], spec.tag)
  return {
    spec,
    find(record) {
      const spots: Spot[] = []
      for (const field of pick(findFields(record), spec.index)) read(record, field, spots)
      return spots
    },
    findLacking(record) {
      if (!first || first.characters || pick([first], first.index).length === 0) return []
      const subfield = { code: first.codes[0], value: '' }
      return pick(findFields(record), spec.index)
        .filter(isDataField)
        .filter(
          (field) =>
            field.subfields.every(({ code }) => code !== subfield.code) &&
            (fieldHolds?.({ record, field, value: wholeValue(field) }) ?? true) &&
            (subfieldHolds?.({ record, field, subfield, value: '' }) ?? true),
        )
    },
  }
}
