import { quote } from '../errors.js'
import { type DataField, type Field, isDataField, type Subfield } from './field.js'

/** The first value with this code. A control field has none, and nor has a missing field. */
export function getSubfield(field: Field | undefined, code: string): string | undefined {
  return getSubfields(field, code)[0]
}

/** The values with any of these codes, in the field's order; with no code, all of them. */
export function getSubfields(field: Field | undefined, ...codes: string[]): string[] {
  codes.forEach(expectCode)
  if (field === undefined || !isDataField(field)) return []
  return field.subfields
    .filter(({ code }) => codes.length === 0 || codes.includes(code))
    .map(({ value }) => value)
}

/** Sets the first subfield with this code, or else adds one at the end. */
export function setSubfield(field: Field, code: string, value: string): void {
  expectCode(code)
  const first = subfieldsIn(field).find((subfield) => subfield.code === code)
  if (first) first.value = expectValue(value)
  else addSubfield(field, code, value)
}

/** Adds a subfield at the end, or before the one at `position`. */
export function addSubfield(field: Field, code: string, value: string, position?: number): void {
  const subfields = subfieldsIn(field)
  subfields.splice(position ?? subfields.length, 0, { code: expectCode(code), value: expectValue(value) })
}

/** Removes every subfield with one of these codes, and returns them. */
export function removeSubfields(field: Field, ...codes: string[]): Subfield[] {
  codes.forEach(expectCode)
  return extract(subfieldsIn(field), ({ code }) => codes.includes(code))
}

/** Takes the items that pass `test` out of `list`, which is left whole if `test` throws. */
export function extract<Item>(list: Item[], test: (item: Item, index: number) => unknown): Item[] {
  const verdicts = list.map(test)
  const removed: Item[] = []
  let kept = 0
  for (let index = 0; index < list.length; index++) {
    if (verdicts[index]) removed.push(list[index]!)
    else list[kept++] = list[index]!
  }
  list.length = kept
  return removed
}

export function expectCode(code: unknown): string {
  if (typeof code === 'string' && (code.length === 1 || [...code].length === 1)) return code
  throw new TypeError(`expected a subfield code of one character, such as 'a' or '0'; found ${quote(code)}`)
}

function expectValue(value: unknown): string {
  if (typeof value === 'string') return value
  throw new TypeError(`expected a string as the subfield's value, found ${quote(value)}`)
}

function subfieldsIn(field: Field): Subfield[] {
  const subfields = (field as DataField | undefined)?.subfields
  if (Array.isArray(subfields)) return subfields
  const found = field?.tag === undefined ? quote(field) : `the control field ${field.tag}`
  throw new TypeError(`expected a field with subfields, found ${found}`)
}
