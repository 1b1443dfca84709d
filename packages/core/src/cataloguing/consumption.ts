// Keeps account of what a crosswalk takes from a record, so that whatever it does not take is reported.
import { type Field, isDataField, type RecordData, type Subfield } from '../record/field.js'
import type { CrosswalkOptions } from './crosswalk.js'

let consumed: (Field | Subfield)[] | undefined

/** Says that a subfield, or a control field, is in the output. A data field stands for its indicators alone. */
export function consume(part: Field | Subfield): void {
  consumed?.push(part)
}

/** Runs one rule. If it gives nothing, such as '' or false, what it consumed is given back. */
export function consumingIfUsed<Result>(rule: () => Result): Result {
  const mark = consumed?.length ?? 0
  const result = rule()
  if (!result && consumed) consumed.length = mark
  return result
}

/** Runs the mapping of one record, and then reports the fields and subfields that it did not consume. */
export function reportingOmissions<Result>(
  { fields }: RecordData,
  { onOmitted, onOmittedParts }: CrosswalkOptions,
  map: () => Result,
): Result {
  const outer = consumed
  const list: (Field | Subfield)[] = []
  consumed = list
  let result: Result
  try {
    result = map()
  } finally {
    consumed = outer
  }
  if (!onOmitted && !onOmittedParts) return result

  const kept = new Set(list)
  const tags = new Set<string>()
  const parts = new Set<string>()
  for (const field of fields) {
    const subfields = isDataField(field) ? field.subfields : []
    const left = subfields.filter((subfield) => !kept.has(subfield))
    if (left.length === subfields.length && !kept.has(field)) tags.add(field.tag)
    else for (const { code, value } of left) if (value.trim() !== '') parts.add(`${field.tag}$${code}`)
  }
  if (tags.size > 0) onOmitted?.([...tags])
  if (parts.size > 0) onOmittedParts?.([...parts])
  return result
}
