// The gate of the fast path; see `Scanner.inspect` in src/scan/plain-scanner.ts.
// The loops read up to 32 bytes past a record, so there must be memory there.
import { DELIMITER, ENTRY_LENGTH, FIELD_TERMINATOR, isDataTag, LEADER_LENGTH, SPACE, tagAt } from './iso2709'
import { isUtf8 } from './utf8'

export const REGULAR = 1
export const BEYOND_ASCII = 2
export const HAS_008 = 4
export const HAS_200 = 8
export const ENCODED_TWICE = 16
export const HAS_REFERENCE = 32

/** The fields lie from `base` up to `dataEnd`, where the record's terminator is. */
export function inspectRecord(start: usize, base: usize, dataEnd: usize, wanted: i32): i32 {
  if (!isPrintable(start, base - 1)) return 0
  const flags = checkDirectory(start, base, dataEnd)
  if (flags === 0) return 0

  // Spaces stand in for what follows the record, so that the loops can run past its end.
  const following = v128.load(dataEnd)
  const further = v128.load(dataEnd, 16)
  v128.store(dataEnd, i8x16.splat(SPACE))
  v128.store(dataEnd, i8x16.splat(SPACE), 16)
  const found = checkText(base, dataEnd, u32((base - start - LEADER_LENGTH) / ENTRY_LENGTH), wanted)
  v128.store(dataEnd, following)
  v128.store(dataEnd, further, 16)
  return found === 0 ? 0 : flags | found
}

function isPrintable(start: usize, end: usize): bool {
  let least = v128.load(end - 16)
  for (let at = start; at + 16 < end; at += 16) least = i8x16.min_s(least, v128.load(at))
  return i8x16.all_true(i8x16.ge_s(least, i8x16.splat(SPACE)))
}

function hasDelimiter(start: usize, end: usize): bool {
  for (let at = start; at < end; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(DELIMITER)))
    if (found) return at + ctz(found) < end
  }
  return false
}

/** Returns 0 unless the entries tile the data in order. Otherwise REGULAR, with HAS_008 and HAS_200. */
function checkDirectory(start: usize, base: usize, dataEnd: usize): i32 {
  const zeros = i8x16.splat(0x30)
  // Two lanes add up to the length, and two to the last four digits of the offset.
  const places = i8x16(3, -1, 4, -1, 5, -1, 6, -1, 8, -1, 9, -1, 10, -1, 11, -1)
  const weights = i16x8(1000, 100, 10, 1, 1000, 100, 10, 1)
  let highest = i8x16.splat(0)
  let flags = REGULAR
  let field = base
  for (let entry = start + LEADER_LENGTH; entry + 1 < base; entry += ENTRY_LENGTH) {
    const digits = i8x16.sub(v128.load(entry), zeros)
    highest = i8x16.max_u(highest, digits)
    const sums = i32x4.dot_i16x8_s(i8x16.swizzle(digits, places), weights)
    const length: usize = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1)
    const offset: usize =
      i32(i8x16.extract_lane_u(digits, 7)) * 10_000 +
      i32x4.extract_lane(sums, 2) +
      i32x4.extract_lane(sums, 3)
    const end = field + length
    if (offset !== field - base || end > dataEnd || length === 0) return 0
    if (load<u8>(end - 1) !== FIELD_TERMINATOR) return 0
    const tag = tagAt(entry)
    if (load<u8>(field, 2) !== DELIMITER || length < 5) {
      if (isDataTag(tag) || hasDelimiter(field, end)) return 0
      if (tag === 0x383030) flags |= HAS_008
    } else if (tag === 0x303032) flags |= HAS_200
    field = end
  }
  const areDigits = i8x16.le_u(highest, i8x16(-1, -1, -1, 9, 9, 9, 9, 9, 9, 9, 9, 9, -1, -1, -1, -1))
  return field === dataEnd && i8x16.all_true(areDigits) ? flags : 0
}

function checkText(base: usize, dataEnd: usize, fieldCount: u32, wanted: i32): i32 {
  const delimiters = i8x16.splat(DELIMITER)
  const terminators = i8x16.splat(FIELD_TERMINATOR)
  let all = i8x16.splat(0)
  let faults = all
  let terminatorCount: u32 = 0
  for (let at = base - 1; at < dataEnd; at += 16) {
    const text = v128.load(at)
    all = v128.or(all, text)
    // Compared with its sign, a byte above 7F is less than a space too.
    faults = v128.or(
      faults,
      v128.andnot(i8x16.le_u(text, delimiters), i8x16.gt_s(v128.load(at, 1), delimiters)),
    )
    terminatorCount += popcnt(i8x16.bitmask(i8x16.le_u(text, terminators)))
  }
  if (v128.any_true(faults) || terminatorCount !== fieldCount + 1) return 0
  if (i8x16.bitmask(all) === 0) return REGULAR | (wanted & HAS_REFERENCE ? findReference(base, dataEnd) : 0)
  if (!isUtf8(base, dataEnd)) return 0
  return BEYOND_ASCII | (wanted & ENCODED_TWICE ? findEncodedTwice(base, dataEnd) : 0)
}

/** See `mayBeEncodedTwice` in src/charsets/encoded-twice.ts. */
function findEncodedTwice(start: usize, end: usize): i32 {
  const lead = i8x16.splat(i8(0xc3))
  let found = i8x16.splat(0)
  for (let at = start; at < end; at += 16) {
    const third = v128.load(at, 2)
    // Only the top bit of each lane counts.
    found = v128.or(found, v128.and(i8x16.eq(v128.load(at), lead), v128.andnot(third, i8x16.eq(third, lead))))
  }
  return i8x16.bitmask(found) ? ENCODED_TWICE : 0
}

/** Looks for "&#" and Sierra's "{u". */
function findReference(start: usize, end: usize): i32 {
  const standard = i16x8.splat(0x2326)
  const sierra = i16x8.splat(0x757b)
  let found = i8x16.splat(0)
  for (let at = start; at < end; at += 16) {
    const even = v128.load(at)
    const odd = v128.load(at, 1)
    found = v128.or(found, v128.or(i16x8.eq(even, standard), i16x8.eq(odd, standard)))
    found = v128.or(found, v128.or(i16x8.eq(even, sierra), i16x8.eq(odd, sierra)))
  }
  return v128.any_true(found) ? HAS_REFERENCE : 0
}
