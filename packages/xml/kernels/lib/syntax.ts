// Small pieces of XML 1.0. A function that steps over something returns where it ends, or 0 if it is not there.
import { sequenceEnd } from '../../../core/kernels/lib/utf8'

export const QUOTE: u8 = 0x22
export const AMPERSAND: u8 = 0x26
export const APOSTROPHE: u8 = 0x27
export const SLASH: u8 = 0x2f
export const COLON: u8 = 0x3a
export const LESS_THAN: u8 = 0x3c
export const EQUALS: u8 = 0x3d
export const GREATER_THAN: u8 = 0x3e

/** The character that `readReference` last read. */
export let referred: u32 = 0

/** Whether an ASCII word of at most 16 letters stands at `at`. */
export function isAt(at: usize, word: string): bool {
  const units = changetype<usize>(word)
  const letters = i8x16.narrow_i16x8_u(v128.load(units), v128.load(units, 16))
  return ctz(~i8x16.bitmask(i8x16.eq(v128.load(at), letters))) >= word.length
}

export function isSame(one: usize, other: usize, length: usize): bool {
  for (let done: usize = 0; done < length; done += 16) {
    const differences = i8x16.bitmask(i8x16.ne(v128.load(one + done), v128.load(other + done)))
    if (differences) return done + ctz(differences) >= length
  }
  return true
}

export function isSpace(character: u32): bool {
  return character <= 0x20 && ((u64(0x100002600) >> character) & 1) !== 0
}

export function skipSpace(from: usize): usize {
  let at = from
  while (inline.always(isSpace(load<u8>(at)))) at++
  return at
}

function isNameStart(byte: u32): bool {
  return (byte | 0x20) - 0x61 < 26 || byte === 0x5f
}

/** Of ASCII, and not the colon. */
export function isNamePart(byte: u32): bool {
  return isNameStart(byte) || byte - 0x30 < 10 || byte - 0x2d < 2
}

/** Steps over a name of ASCII that has no colon. */
export function skipName(from: usize): usize {
  if (!isNameStart(load<u8>(from))) return 0
  let at = from + 1
  while (isNamePart(load<u8>(at))) at++
  return at
}

/** U+FFFE and U+FFFF, which XML forbids. */
export function isNonCharacterAt(at: usize): bool {
  return (load<u32>(at) & 0xfeffff) === 0xbebfef
}

export function skipCharacter(at: usize): usize {
  const byte = load<u8>(at)
  if (byte < 0x80) return byte >= 0x20 || isSpace(byte) ? at + 1 : 0
  return isNonCharacterAt(at) ? 0 : sequenceEnd(at)
}

function refer(character: u32, end: usize): usize {
  referred = character
  return end
}

export function readReference(at: usize): usize {
  if (load<u8>(at, 1) === 0x23) return readNumber(at + 2)
  if (isAt(at, '&amp;')) return refer(AMPERSAND, at + 5)
  if (isAt(at, '&quot;')) return refer(QUOTE, at + 6)
  if (isAt(at, '&apos;')) return refer(APOSTROPHE, at + 6)
  if (isAt(at, '&lt;')) return refer(LESS_THAN, at + 4)
  return isAt(at, '&gt;') ? refer(GREATER_THAN, at + 4) : 0
}

function readNumber(from: usize): usize {
  const isHex = load<u8>(from) === 0x78
  let at = from + usize(isHex)
  let point: u32 = 0
  for (let byte: u32 = load<u8>(at); byte !== 0x3b; byte = load<u8>(++at)) {
    const letter = (byte | 0x20) - 0x61
    if (byte - 0x30 < 10) point = point * (isHex ? 16 : 10) + byte - 0x30
    else if (isHex && letter < 6) point = point * 16 + letter + 10
    else return 0
    if (point > 0x10ffff) return 0
  }
  const isAllowed = point < 0x20 ? isSpace(point) : point - 0xd800 >= 0x800 && point - 0xfffe >= 2
  return isAllowed ? refer(point, at + 1) : 0
}

export function skipComment(from: usize): usize {
  if (!isAt(from, '<!--')) return 0
  let at = from + 4
  while (!inline.always(isAt(at, '--'))) {
    // The plain path looks for references to controls in comments too.
    if (load<u8>(at) === AMPERSAND && isAt(at, '&#') && readReference(at) === 0) return 0
    at = inline.always(skipCharacter(at))
    if (at === 0) return 0
  }
  return load<u8>(at, 2) === GREATER_THAN ? at + 3 : 0
}

/** Steps over the white space and comments between elements, up to the "<" of a tag. */
export function skipToTag(from: usize): usize {
  let at = from
  while (at !== 0) {
    at = inline.always(skipSpace(at))
    if (load<u8>(at) === LESS_THAN) {
      if (load<u8>(at, 1) !== 0x21) return at
      at = skipComment(at)
    } else {
      at = load<u8>(at) === AMPERSAND ? readReference(at) : 0
      if (!isSpace(referred)) return 0
    }
  }
  return 0
}
