// Writes the fields of a regular ISO 2709 record through a format's templates, 16 bytes at a time.
// src/text/simd-renderer.ts fills the tables, and template-writer.ts does the same work in JavaScript.
import {
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  LEADER_LENGTH,
  MAX_FIELD_LENGTH,
  MAX_RECORD_LENGTH,
  SPACE,
  tagAt,
} from './lib/iso2709'

export const RECORD = memory.data(i32(MAX_RECORD_LENGTH) + 64, 16)
/** What opens and closes a control field, a data field and a subfield, each in 128 bytes. */
export const MARKUP = memory.data(6 * 128, 16)
/** By low nibble, then by high nibble. A byte is special if its two entries share a bit, which stands for it. */
export const NIBBLES = memory.data(32, 16)
/** By byte: UNFIT, and the roles in which it is unusual. */
export const NAMES = memory.data(256, 16)
/** By ASCII byte: its escape in 15 bytes, and then the escape's length. */
export const ESCAPES = memory.data(128 * 16, 16)
/** By the low six bits of two bytes: the bits of the special bytes with which they may form a special character. */
export const SEQUELS = memory.data(64 * 64, 16)
/** Set to 0 if the record is usual. */
export const IS_UNUSUAL = memory.data(1)

const OUTPUT_LENGTH = 1 << 20
/** Past its length is room for one more value, all escaped. */
export const OUTPUT = memory.data(OUTPUT_LENGTH + i32(MAX_FIELD_LENGTH) * 15 + 512, 16)

const UNFIT = 1
const UNUSUAL_IN_TAG = 2
const UNUSUAL_IN_INDICATOR = 4
const UNUSUAL_IN_CODE = 8

/** Copies a piece of markup with the padding after it, which the next piece overwrites. */
function copyMarkup(out: usize, piece: usize, room: i32): void {
  const from = MARKUP + piece * 128
  v128.store(out, v128.load(from))
  v128.store(out, v128.load(from, 16), 16)
  if (room > 32) v128.store(out, v128.load(from, 32), 32)
  if (room > 48) v128.store(out, v128.load(from, 48), 48)
  if (room > 64) v128.store(out, v128.load(from, 64), 64)
}

function nameFlags(byte: u8): i32 {
  return load<u8>(byte, NAMES)
}

/** How many of these bytes come before a separator or a special one. */
function countOrdinary(text: v128, low: v128, high: v128): usize {
  const shared = v128.and(
    i8x16.swizzle(low, v128.and(text, i8x16.splat(15))),
    i8x16.swizzle(high, i8x16.shr_u(text, 4)),
  )
  return ctz(i8x16.bitmask(i8x16.eq(shared, i8x16.splat(0))) ^ 0x1ffff)
}

/** Whether `lead` and the bytes from `at` on may be a character with a rule. */
function mayHaveRule(lead: u8, at: usize): bool {
  const sequel = (usize(load<u8>(at) & 63) << 6) | (load<u8>(at, 1) & 63)
  return (load<u8>(sequel, SEQUELS) & load<u8>(lead & 15, NIBBLES) & load<u8>(lead >> 4, NIBBLES + 16)) !== 0
}

/**
 * Takes the lengths of the pieces of markup, and where in them the names go. Returns the length of the output,
 * or 0 for a record that JavaScript must write.
 */
export function render(
  separator: usize,
  blank: u8,
  controlOpen: usize,
  controlClose: usize,
  controlTag: usize,
  dataOpen: usize,
  dataClose: usize,
  dataTag: usize,
  ind1Slot: usize,
  ind2Slot: usize,
  subfieldOpen: usize,
  subfieldClose: usize,
  codeSlot: usize,
  base: usize,
): usize {
  const low = v128.load(NIBBLES)
  const high = v128.load(NIBBLES, 16)
  let at = RECORD + base
  let out = OUTPUT
  let tags = 0
  let indicators = 0
  let codes = 0
  let sawData = 0
  let misplaced = 0

  for (let entry = RECORD + LEADER_LENGTH; entry + 1 < RECORD + base; entry += ENTRY_LENGTH) {
    const isData = i32(load<u8>(at, 2) === DELIMITER) & i32(load<u8>(at, 1) !== FIELD_TERMINATOR)
    let tagSlot = out
    if (isData) {
      const ind1 = load<u8>(at)
      const ind2 = load<u8>(at, 1)
      indicators |= nameFlags(ind1) | nameFlags(ind2)
      inline.always(copyMarkup(out, 2, 80))
      store<u8>(out + ind1Slot, select(blank, ind1, ind1 === SPACE))
      store<u8>(out + ind2Slot, select(blank, ind2, ind2 === SPACE))
      tagSlot += dataTag
      out += dataOpen
      at += 3
    } else {
      inline.always(copyMarkup(out, 0, 48))
      tagSlot += controlTag
      out += controlOpen
    }
    const tag = tagAt(entry)
    store<u16>(tagSlot, tag)
    store<u8>(tagSlot, tag >> 16, 2)
    tags |= nameFlags(u8(tag)) | nameFlags(u8(tag >> 8)) | nameFlags(u8(tag >> 16))
    // Only control fields have tags that start with 00. They come first, and none is 000.
    misplaced |= i32(sawData > isData) | i32(isData === i32(u16(tag) === 0x3030)) | i32(tag === 0x303030)
    sawData = isData

    let stop: u8 = 0
    do {
      if (out > OUTPUT + OUTPUT_LENGTH) return 0
      if (isData) {
        const code = load<u8>(at++)
        codes |= nameFlags(code)
        inline.always(copyMarkup(out, 4, 48))
        store<u8>(out + codeSlot, code)
        out += subfieldOpen
      }
      while (true) {
        const text = v128.load(at)
        v128.store(out, text)
        const count = inline.always(countOrdinary(text, low, high))
        at += count
        out += count
        if (count === 16) continue
        stop = load<u8>(at++)
        if (stop < SPACE) break
        if (stop >= 0x80) {
          if (inline.always(mayHaveRule(stop, at))) return 0
          out++
          continue
        }
        const escaped = ESCAPES + (usize(stop) << 4)
        if (load<u8>(escaped, 15) === 0) return 0
        v128.store(out, v128.load(escaped))
        out += load<u8>(escaped, 15)
      }
      if (!isData) break
      inline.always(copyMarkup(out, 5, 32))
      out += subfieldClose
    } while (stop === DELIMITER)

    if (isData) {
      out -= separator
      inline.always(copyMarkup(out, 3, 32))
      out += dataClose
    } else {
      inline.always(copyMarkup(out, 1, 32))
      out += controlClose
    }
  }

  const unusual = (tags & UNUSUAL_IN_TAG) | (indicators & UNUSUAL_IN_INDICATOR) | (codes & UNUSUAL_IN_CODE)
  store<u8>(IS_UNUSUAL, misplaced | unusual)
  return (tags | indicators | codes) & UNFIT ? 0 : out - OUTPUT
}
