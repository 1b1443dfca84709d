// Builds an ISO 2709 record from its parts, for kernels that read other formats.
// The caller writes each field's data itself, from `DATA` on, and must stop once it is past `DATA_LIMIT`.
import {
  BASE_ADDRESS_AT,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  LEADER_LENGTH,
  MAX_FIELD_LENGTH,
  MAX_RECORD_LENGTH,
  RECORD_TERMINATOR,
  writeFiveDigits,
  writeFourDigits,
} from './iso2709'

/** The leader, and the directory after it. */
export const HEAD = memory.data(i32(MAX_RECORD_LENGTH) + 64, 16)
export const DATA = memory.data(i32(MAX_RECORD_LENGTH) + 256, 16)
export const DATA_LIMIT = DATA + MAX_RECORD_LENGTH

let entry: usize = 0

export function beginRecord(): void {
  entry = HEAD + LEADER_LENGTH
}

/** Ends the field whose data lie from `start` up to `end`. Returns where the next starts, or 0 if it is too long. */
export function endField(tag: u32, start: usize, end: usize): usize {
  const length = end + 1 - start
  if (length > MAX_FIELD_LENGTH || entry - HEAD + end - DATA > MAX_RECORD_LENGTH) return 0
  store<u8>(end, FIELD_TERMINATOR)
  store<u32>(entry, tag)
  writeFourDigits(entry + 3, u32(length))
  writeFiveDigits(entry + 7, u32(start - DATA))
  entry += ENTRY_LENGTH
  return end + 1
}

/** Writes the record at `out`, with its lengths in its leader. Returns its length, or 0 if it is too long. */
export function finishRecord(dataEnd: usize, out: usize): usize {
  const base = entry + 1 - HEAD
  const length = base + dataEnd - DATA + 1
  if (length > MAX_RECORD_LENGTH) return 0
  store<u8>(entry, FIELD_TERMINATOR)
  store<u8>(dataEnd, RECORD_TERMINATOR)
  memory.copy(out, HEAD, base)
  memory.copy(out + base, DATA, length - base)
  writeFiveDigits(out, u32(length))
  writeFiveDigits(out + BASE_ADDRESS_AT, u32(base))
  return length
}
