import { decodeUtf8, type RecordView } from '@mrrc/core/tools'
import type { AvramRecordField } from '../avram/fields.js'

/** The number that three digits spell, or -1. */
export function tagNumberAt(bytes: Uint8Array, at: number): number {
  const hundreds = (bytes[at]! - 0x30) >>> 0
  const tens = (bytes[at + 1]! - 0x30) >>> 0
  const ones = (bytes[at + 2]! - 0x30) >>> 0
  return hundreds > 9 || tens > 9 || ones > 9 ? -1 : hundreds * 100 + tens * 10 + ones
}

export function tagOf({ bytes, tagAt }: RecordView, index: number): string {
  const at = tagAt[index]!
  return String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!)
}

/** The field's first subfield with this code, or -1. */
export function findSubfield(view: RecordView, index: number, code: string): number {
  for (let at = view.firstSubfield[index]!; at < view.firstSubfield[index + 1]!; at++) {
    const codeAt = view.codeAt[at]!
    if (view.valueAt[at] === codeAt + 1 && view.bytes[codeAt] === code.charCodeAt(0)) return at
  }
  return -1
}

/** One field as strings. `record.fields` would make them of every field. */
export function fieldOf(view: RecordView, index: number, tag: string): AvramRecordField {
  const { bytes, codeAt, valueAt, valueEnd } = view
  const first = view.firstSubfield[index]!
  const indicatorsAt = view.indicatorsAt[index]!
  if (indicatorsAt < 0) return { tag, value: decodeUtf8(bytes, valueAt[first], valueEnd[first]) }
  const subfields: string[] = []
  for (let at = first; at < view.firstSubfield[index + 1]!; at++)
    subfields.push(decodeUtf8(bytes, codeAt[at], valueAt[at]), decodeUtf8(bytes, valueAt[at], valueEnd[at]))
  const indicator1 = String.fromCharCode(bytes[indicatorsAt]!)
  return { tag, indicator1, indicator2: String.fromCharCode(bytes[indicatorsAt + 1]!), subfields }
}
