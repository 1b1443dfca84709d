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

/** Up to this length, searching a list is quicker than hashing its objects. */
const SHORT_LIST = 400

function finderIn<Item>(list: Item[]): (item: Item) => boolean {
  const set = list.length > SHORT_LIST && new Set(list)
  // Most rules consume in the record's order, so the next item is usually the one asked for.
  let next = 0
  return (item) => {
    if (set) return set.has(item)
    const at = list[next] === item ? next : list.indexOf(item)
    if (at >= 0) next = at + 1
    return at >= 0
  }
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

  const isKept = finderIn(list)
  const tags = new Set<string>()
  const parts = new Set<string>()
  for (const field of fields) {
    const subfields = isDataField(field) ? field.subfields : []
    let left: Subfield[] | undefined
    for (const subfield of subfields) {
      if (isKept(subfield)) continue
      left ??= []
      left.push(subfield)
    }
    if ((left?.length ?? 0) === subfields.length && !isKept(field)) tags.add(field.tag)
    else if (left)
      for (const { code, value } of left) if (value.trim() !== '') parts.add(`${field.tag}$${code}`)
  }
  if (tags.size > 0) onOmitted?.([...tags])
  if (parts.size > 0) onOmittedParts?.([...parts])
  return result
}
