// A joint is the markup between the text of two subfields. Within a record it is nearly always spelt as it was
// the time before, but for its keys: the code, tag and indicators. Then a comparison stands in for parsing.
import { AMPERSAND, APOSTROPHE, LESS_THAN, QUOTE } from './syntax'

const LONGEST: usize = 256

// What is kept of a joint, by offset. The places of keys count from its start.
const START = 0
export const LENGTH = 4
export const CODE_AT = 8
export const TAG_AT = 12
export const IND1_AT = 16
export const IND2_AT = 20
/** FF for each byte that must be the same. */
const FIXED = 32

export const WITHIN_FIELD = memory.data(FIXED + i32(LONGEST) + 16, 16)
export const BETWEEN_FIELDS = memory.data(FIXED + i32(LONGEST) + 16, 16)

export function partOf(joint: usize, offset: i32): usize {
  return load<usize>(joint + offset)
}

export function forget(joint: usize): void {
  store<usize>(joint, 0, LENGTH)
}

/** Keeps a joint that has been parsed. Each of its keys must then be given to `markKey`. */
export function remember(joint: usize, start: usize, end: usize): void {
  const length: usize = end - start > LONGEST ? 0 : end - start
  store<usize>(joint, start, START)
  store<usize>(joint, length, LENGTH)
  for (let at: usize = 0; at < length; at += 16) v128.store(joint + at, i8x16.splat(-1), FIXED)
  v128.store(joint + length, i8x16.splat(0), FIXED)
}

/** `at` is 0 for a key that was written with a reference, which makes the joint no model for others. */
export function markKey(joint: usize, offset: i32, at: usize, length: usize): void {
  if (at === 0) forget(joint)
  if (partOf(joint, LENGTH) === 0) return
  const place = at - partOf(joint, START)
  store<usize>(joint + offset, place)
  for (let index: usize = 0; index < length; index++) store<u8>(joint + place + index, 0, FIXED)
}

/** Whether the joint stands again at `at`, with any bytes for its keys. */
export function isRepeated(joint: usize, at: usize, end: usize): bool {
  const length = partOf(joint, LENGTH)
  if (length === 0 || at + length > end) return false
  const model = partOf(joint, START)
  let differences = i8x16.splat(0)
  for (let done: usize = 0; done < length; done += 16) {
    const changed = v128.xor(v128.load(at + done), v128.load(model + done))
    differences = v128.or(differences, v128.and(changed, v128.load(joint + done, FIXED)))
  }
  return !v128.any_true(differences)
}

/** Whether each byte is printable, and stands for itself between either kind of quotes. */
export function areKeys(bytes: v128): bool {
  const quotes = v128.or(i8x16.eq(bytes, i8x16.splat(QUOTE)), i8x16.eq(bytes, i8x16.splat(APOSTROPHE)))
  const markup = v128.or(i8x16.eq(bytes, i8x16.splat(AMPERSAND)), i8x16.eq(bytes, i8x16.splat(LESS_THAN)))
  const unprintable = i8x16.le_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(0x20))
  return !v128.any_true(v128.or(v128.or(quotes, markup), unprintable))
}
