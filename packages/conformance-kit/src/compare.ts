// Finds the first difference in plain content. The actual side may be anything that a codec returned.
import { type Field, isDataField, type RecordData, type Subfield } from '@mrrc/core'
import { show } from './failure.js'

type Difference = string | undefined

const EXCERPT = 48

export function firstDifference(expected: readonly RecordData[], actual: unknown): Difference {
  return compareLists('', 'record', expected, actual, compareRecords)
}

export function isSameField(expected: Field, actual: unknown): boolean {
  return !compareFields('', expected, Object(actual))
}

function compareLists<Item>(
  place: string,
  noun: string,
  expected: readonly Item[],
  actual: unknown,
  compare: (place: string, expected: Item, actual: Record<string, unknown>) => Difference,
): Difference {
  const lead = place && `${place}: `
  if (!Array.isArray(actual)) return `${lead}expected a list of ${noun}s, found ${show(actual)}`
  const shared = Math.min(expected.length, actual.length)
  for (let index = 0; index < shared; index++) {
    const difference = compare(
      `${place && `${place}, `}${noun} ${index + 1}`,
      expected[index]!,
      Object(actual[index]),
    )
    if (difference) return difference
  }
  if (expected.length === actual.length) return undefined
  return `${lead}expected ${expected.length} ${noun}${expected.length === 1 ? '' : 's'}, found ${actual.length}`
}

function compareRecords(place: string, expected: RecordData, actual: Record<string, unknown>): Difference {
  return (
    compareText(`${place}, leader`, maskLengths(expected.leader), maskLengths(actual.leader)) ??
    compareLists(place, 'field', expected.fields, actual.fields, compareFields)
  )
}

/** Leader/00-04 and 12-16 describe an ISO 2709 layout, which a writer may recompute. */
export function maskLengths<Leader>(leader: Leader): Leader | string {
  if (typeof leader !== 'string' || leader.length !== 24) return leader
  return `#####${leader.slice(5, 12)}#####${leader.slice(17)}`
}

function compareFields(position: string, expected: Field, actual: Record<string, unknown>): Difference {
  if (actual.tag !== expected.tag) return compareText(`${position}, tag`, expected.tag, actual.tag)
  const place = `${position} (${expected.tag})`
  if (!isDataField(expected)) {
    if (actual.subfields) return `${place}: expected a control field, found a data field`
    return compareText(place, expected.value, actual.value)
  }
  if (typeof actual.value === 'string') return `${place}: expected a data field, found a control field`
  return (
    compareText(`${place}, indicator 1`, expected.ind1, actual.ind1) ??
    compareText(`${place}, indicator 2`, expected.ind2, actual.ind2) ??
    compareLists(place, 'subfield', expected.subfields, actual.subfields, compareSubfields)
  )
}

function compareSubfields(place: string, expected: Subfield, actual: Record<string, unknown>): Difference {
  return (
    compareText(`${place}, code`, expected.code, actual.code) ??
    compareText(`${place} ($${expected.code})`, expected.value, actual.value)
  )
}

function compareText(place: string, expected: string, actual: unknown): Difference {
  if (expected === actual) return undefined
  if (typeof actual !== 'string') return `${place}: expected ${excerpt(expected, 0)}, found ${show(actual)}`
  let at = 0
  while (expected[at] === actual[at]) at++
  if (at < EXCERPT) return `${place}: expected ${excerpt(expected, 0)}, found ${excerpt(actual, 0)}`
  const from = at - EXCERPT / 2
  return `${place}, character ${at + 1}: expected ${excerpt(expected, from)}, found ${excerpt(actual, from)}`
}

function excerpt(text: string, from: number): string {
  const to = from + EXCERPT
  return `${from > 0 ? '...' : ''}${show(text.slice(from, to))}${to < text.length ? '...' : ''}`
}
