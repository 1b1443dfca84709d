// Each function takes a position and returns the next, or 0 if what it expects is not there.
// Memory holds a NUL at 0 and after the input. Nothing expects one, so a failure is carried to the end.
import { SPACE } from '../../../core/kernels/lib/iso2709'
import { isPrintable } from '../../../core/kernels/lib/parser'
import { writeUtf8 } from '../../../core/kernels/lib/utf8'
import { BACKSLASH, LINE_FEED, QUOTE } from './characters'

/** Where the text that was last copied ends. */
export let textEnd: usize = 0

export function skipSpace(at: usize): usize {
  if (load<u8>(at) > SPACE) return at
  return load<u8>(at) === SPACE && load<u8>(at, 1) > SPACE ? at + 1 : skipIndentation(at)
}

function skipIndentation(start: usize): usize {
  let at = start
  let others = 0
  for (; others === 0; at += 16) {
    const text = v128.load(at)
    const blanks = v128.or(i8x16.eq(text, i8x16.splat(SPACE)), i8x16.eq(text, i8x16.splat(0x09)))
    const breaks = v128.or(i8x16.eq(text, i8x16.splat(LINE_FEED)), i8x16.eq(text, i8x16.splat(0x0d)))
    others = i8x16.bitmask(v128.or(blanks, breaks)) ^ 0xffff
  }
  return at - 16 + ctz(others)
}

/** Steps over white space and one mark. */
export function take(at: usize, mark: u8): usize {
  if (load<u8>(at) === mark) return at + 1
  const next = inline.always(skipSpace(at))
  return load<u8>(next) === mark ? next + 1 : 0
}

/** Copies a string without its escapes, writing up to 20 bytes past `limit`. A control character is a failure. */
export function copyString(start: usize, target: usize, limit: usize): usize {
  let at = inline.always(take(start, QUOTE))
  let out = target
  while (at !== 0 && out < limit) {
    const text = v128.load(at)
    v128.store(out, text)
    const marks = v128.or(i8x16.eq(text, i8x16.splat(QUOTE)), i8x16.eq(text, i8x16.splat(BACKSLASH)))
    const stops = i8x16.bitmask(v128.or(marks, i8x16.lt_u(text, i8x16.splat(SPACE))))
    if (stops === 0) {
      at += 16
      out += 16
      continue
    }
    at += ctz(stops)
    out += ctz(stops)
    textEnd = out
    if (load<u8>(at) === QUOTE) return at + 1
    at = copyEscape(at, out)
    out = textEnd
  }
  return 0
}

function copyEscape(at: usize, out: usize): usize {
  if (load<u8>(at) !== BACKSLASH) return 0
  const letter = load<u8>(at, 1)
  if (letter === QUOTE || letter === BACKSLASH || letter === 0x2f) {
    textEnd = writeUtf8(out, letter)
    return at + 2
  }
  const unit = readUnit(at)
  if (unit < i32(SPACE)) return 0
  if (unit >> 11 !== 0xd800 >> 11) {
    textEnd = writeUtf8(out, unit)
    return at + 6
  }
  const low = readUnit(at + 6)
  if (unit >= 0xdc00 || low >> 10 !== 0xdc00 >> 10) return 0
  textEnd = writeUtf8(out, 0x10000 + ((unit & 0x3ff) << 10) + (low & 0x3ff))
  return at + 12
}

/** The value of a \u escape, or -1. */
function readUnit(at: usize): i32 {
  if (load<u8>(at) !== BACKSLASH || load<u8>(at, 1) !== 0x75) return -1
  let unit = 0
  for (let index: usize = 2; index < 6; index++) {
    const byte = u32(load<u8>(at + index))
    const letter = (byte | 0x20) - 0x61
    if (byte - 0x30 > 9 && letter > 5) return -1
    unit = (unit << 4) | (byte <= 0x39 ? byte - 0x30 : letter + 10)
  }
  return unit
}

const SCRATCH = memory.data(64, 16)

/** Copies a string of exactly `length` bytes, 24 at most, and writes nothing after them. */
export function copyFixed(start: usize, target: usize, length: usize): usize {
  const at = copyString(start, SCRATCH, SCRATCH + length + 1)
  if (textEnd !== SCRATCH + length) return 0
  memory.copy(target, SCRATCH, length)
  return at
}

/** Copies an indicator or a code. */
export function copyCharacter(start: usize, target: usize): usize {
  const at = inline.always(skipSpace(start))
  const byte = load<u8>(at, 1)
  const isBare = load<u8>(at) === QUOTE && load<u8>(at, 2) === QUOTE && byte !== QUOTE && byte !== BACKSLASH
  store<u8>(target, byte)
  const end = isBare ? at + 3 : copyFixed(at, target, 1)
  return isPrintable(load<u8>(target)) ? end : 0
}
