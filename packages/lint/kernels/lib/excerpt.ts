// A record's leader and some of its fields, laid out as core's RecordView.
import { LEADER_LENGTH, MAX_RECORD_LENGTH } from '../../../core/kernels/lib/iso2709'

/** No record has more fields or subfields, since each takes at least three bytes. */
const MOST = i32(MAX_RECORD_LENGTH) / 3

export const EXCERPT = memory.data(i32(MAX_RECORD_LENGTH) + 32, 16)
export const TAG_AT = memory.data(MOST * 4, 4)
export const INDICATORS_AT = memory.data(MOST * 4, 4)
export const FIRST_SUBFIELD = memory.data(MOST * 4, 4)
export const IS_PLAIN = memory.data(MOST * 4, 4)
export const CODE_AT = memory.data(MOST * 4, 4)
export const VALUE_AT = memory.data(MOST * 4, 4)
export const VALUE_END = memory.data(MOST * 4, 4)

const TAG_LENGTH = 3

let length: usize = 0
let fields = 0
let subfields = 0

export function excerptLength(): usize {
  return length
}

export function countFields(): i32 {
  return fields
}

export function startExcerpt(record: usize): void {
  copy(EXCERPT, record, LEADER_LENGTH)
  length = LEADER_LENGTH
  fields = subfields = 0
}

/** For the field that is added next. The positions count from its start. */
export function addSubfield(codeAt: usize, valueAt: usize, valueEnd: usize): void {
  const origin = length + TAG_LENGTH
  const slot = subfields++ * 4
  store<u32>(CODE_AT + slot, origin + codeAt)
  store<u32>(VALUE_AT + slot, origin + valueAt)
  store<u32>(VALUE_END + slot, origin + valueEnd)
}

/** Takes back the subfields since the last field. */
export function dropSubfields(): void {
  subfields = load<i32>(FIRST_SUBFIELD + fields * 4)
}

export function addField(tag: usize, start: usize, end: usize, isControl: bool, isPlain: bool): void {
  const slot = fields++ * 4
  store<u32>(TAG_AT + slot, length)
  store<u32>(EXCERPT + length, load<u32>(tag))
  length += TAG_LENGTH
  store<i32>(INDICATORS_AT + slot, isControl ? -1 : i32(length))
  store<i32>(IS_PLAIN + slot, i32(isPlain))
  store<i32>(FIRST_SUBFIELD + slot, subfields, 4)
  copy(EXCERPT + length, start, end - start)
  length += end - start
}

/** May write up to 15 bytes too many. */
function copy(to: usize, from: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(to + at, v128.load(from + at))
}
