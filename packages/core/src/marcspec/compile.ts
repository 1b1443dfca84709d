import { normalizeText } from '../charsets/normal-form.js'
import { RecordDraft } from '../record/draft.js'
import { type DataField, type Field, isDataField, type RecordData, type Subfield } from '../record/field.js'
import { fieldsTagged, fieldsWhere, valuesTagged } from '../record/marc-record.js'
import { hasWildcard } from '../record/tags.js'
import type { Comparison, Condition, Range, Spec, SubfieldSpec } from './syntax.js'

/** What a subspec qualifies. */
interface Focus {
  record: RecordData
  field: Field
  /** Set when it is a subfield. */
  subfield?: Subfield
  value: string
}

type Test = (focus: Focus) => boolean

/** Where a value stands. */
export interface Spot {
  field: Field
  subfield?: Subfield
  characters?: Range
}

export function compile(spec: Spec, tag: string): (record: RecordData) => string[] {
  const code = plainCode(spec)
  const isPlain = code !== undefined && tag !== 'LDR' && !tag.includes('.')
  const findFields = fieldFinder(tag)
  const read = fieldReader(spec, tag)
  return (record) => {
    if (isPlain && !(record instanceof RecordDraft)) return valuesTagged(record, tag, code)
    const values: string[] = []
    for (const field of pick(findFields(record), spec.index)) read(record, field, values)
    return values
  }
}

/** The code of a spec as simple as `245$a`. */
function plainCode({ index, conditions, subfields }: Spec): string | undefined {
  const [only] = subfields
  if (!only || subfields.length > 1 || index || conditions.length > 0) return undefined
  const [low, high] = only.codes
  return low === high && !only.index && !only.characters && only.conditions.length === 0 ? low : undefined
}

export function fieldFinder(tag: string): (record: RecordData) => Field[] {
  if (tag === 'LDR') return ({ leader }) => [{ tag, value: leader }]
  if (!tag.includes('.'))
    return (record) => (record instanceof RecordDraft ? record.tagged(tag) : fieldsTagged(record, tag))
  const pattern = new RegExp(`^${hasWildcard(tag) ? tag.replace(/x/gi, '[\\d$&]') : tag}$`, 's')
  const test = (each: string): boolean => pattern.test(each)
  return (record) => (record instanceof RecordDraft ? record.where(test) : fieldsWhere(record, test))
}

export function pick<Item>(items: Item[], range: Range | undefined): Item[] {
  if (!range) return items
  const [start, end] = range
  if (start === '#') return items.slice(end === '#' ? -1 : -1 - end)
  return items.slice(start, end === '#' ? undefined : end + 1)
}

/** Undefined where the text is too short to have any of these characters. */
function cut(text: string | undefined, range: Range | undefined): string | undefined {
  return range && text !== undefined ? pick([...text], range).join('') || undefined : text
}

export function wholeValue(field: Field): string {
  return isDataField(field) ? field.subfields.map(({ value }) => value).join(' ') : field.value
}

/** Gives values, or with `locate` what that makes of each. */
export function fieldReader<Item = string>(
  { characters, indicator, subfields, conditions }: Spec,
  tag: string,
  locate?: (field: Field, subfield?: Subfield, part?: SubfieldSpec) => Item,
): (record: RecordData, field: Field, items: Item[]) => void {
  const holds = conjunction(conditions, tag)
  const whenShort = locate && ''
  if (subfields.length === 0) {
    if (locate && !holds && !indicator) return (_, field, items) => void items.push(locate(field))
    return (record, field, items) => {
      const value = indicator
        ? (field as Partial<DataField>)[indicator]
        : (cut(wholeValue(field), characters) ?? whenShort)
      if (value !== undefined && (!holds || holds({ record, field, value })))
        items.push(locate ? locate(field) : (value as Item))
    }
  }
  const readers = subfields.map((subfield) => subfieldReader(subfield, tag, whenShort))
  return (record, field, items) => {
    if (!isDataField(field) || (holds && !holds({ record, field, value: wholeValue(field) }))) return
    for (const subfield of field.subfields) {
      for (let part = 0; part < readers.length; part++) {
        const value = readers[part]!(record, field, subfield)
        if (value !== undefined)
          items.push(locate ? locate(field, subfield, subfields[part]) : (value as Item))
      }
    }
  }
}

function repetitions(field: DataField, { code }: Subfield): Subfield[] {
  return field.subfields.filter((each) => each.code === code)
}

function subfieldReader(
  { codes: [low, high], index, characters, conditions }: SubfieldSpec,
  tag: string,
  whenShort: string | undefined,
): (record: RecordData, field: DataField, subfield: Subfield) => string | undefined {
  const holds = conjunction(conditions, tag)
  return (record, field, subfield) => {
    if (subfield.code < low || subfield.code > high) return undefined
    if (index && !pick(repetitions(field, subfield), index).includes(subfield)) return undefined
    const value = cut(subfield.value, characters) ?? whenShort
    return value !== undefined && (!holds || holds({ record, field, subfield, value })) ? value : undefined
  }
}

export function conjunction(conditions: Condition[], tag: string): Test | undefined {
  const tests = conditions.map((alternatives) => alternatives.map((each) => comparisonTest(each, tag)))
  return tests.length > 0
    ? (focus) => tests.every((alternatives) => alternatives.some((test) => test(focus)))
    : undefined
}

function comparisonTest({ left, operator, right }: Comparison, tag: string): Test {
  const rightValues = termReader(right, tag)
  if (operator === '?' || operator === '!')
    return (focus) => rightValues(focus).length > 0 === (operator === '?')
  const leftValues = left === undefined ? ({ value }: Focus) => [value] : termReader(left, tag)
  const relates = operator.endsWith('=')
    ? (one: string, other: string) => one === other
    : (one: string, other: string) => one.includes(other)
  // What people type is composed, and many catalogues are not.
  const composed = (values: string[]): string[] => values.map((value) => normalizeText(value, 'NFC'))
  return (focus) => {
    const ones = composed(leftValues(focus))
    const others = composed(rightValues(focus))
    return (
      ones.length > 0 &&
      ones.some((one) => others.some((other) => relates(one, other))) !== operator.startsWith('!')
    )
  }
}

/** A term about the qualified tag, with no index of its own, reads the very field that is being qualified. */
function termReader(term: Spec | string, outerTag: string): (focus: Focus) => string[] {
  if (typeof term === 'string') return () => [term]
  const tag = term.tag ?? outerTag
  const fromRecord = compile(term, tag)
  const fromField = fieldReader(term, tag)
  const isBare = term.tag === undefined && term.subfields.length === 0 && !term.indicator
  return ({ record, field, subfield }) => {
    if (isBare && subfield) {
      const chosen = term.index ? pick(repetitions(field as DataField, subfield), term.index) : [subfield]
      return chosen.flatMap(({ value }) => cut(value, term.characters) ?? [])
    }
    if (tag !== outerTag || term.index) return fromRecord(record)
    const values: string[] = []
    fromField(record, field, values)
    return values
  }
}
