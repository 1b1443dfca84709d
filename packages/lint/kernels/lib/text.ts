// Finds where a value ends, and what its text asks of the rules of content.
import { DELIMITER, FIELD_TERMINATOR } from '../../../core/kernels/lib/iso2709'

const AMPERSAND: u8 = 0x26
const SEMICOLON: u8 = 0x3b

/** Of the text since `startText`. */
export let isAscii = true
/** Whether src/content/text.ts may find something in it. */
export let isSuspect = false

export function startText(): void {
  isAscii = true
  isSuspect = false
}

export function separatorAfter(start: usize): usize {
  let at = start
  while (true) {
    const bytes = v128.load(at)
    // As signed numbers, controls and the bytes from DEL on are all below "!" once one is added.
    const unprintable = i8x16.lt_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(0x21))
    const notable = i8x16.bitmask(v128.or(unprintable, i8x16.eq(bytes, i8x16.splat(AMPERSAND))))
    if (notable === 0) {
      at += 16
      continue
    }
    at += ctz(notable)
    if (load<u8>(at) === DELIMITER || load<u8>(at) === FIELD_TERMINATOR) break
    note(at++)
  }
  return at
}

function note(at: usize): void {
  const byte = load<u8>(at)
  if (byte >= 0x80) isAscii = false
  if (byte === AMPERSAND ? mayBeEntity(at) : mayBeDamage(at)) isSuspect = true
}

function mayBeEntity(ampersand: usize): bool {
  let at = ampersand + 1
  while (isAlphanumeric(load<u8>(at)) || load<u8>(at) === 0x23) at++
  return load<u8>(at) === SEMICOLON
}

/** A control, U+FFFD, or one of À-ÿ before another character beyond ASCII, as encoding twice makes. */
function mayBeDamage(at: usize): bool {
  const byte = load<u8>(at)
  if (byte === 0xc2) return load<u8>(at, 1) < 0xa0
  if (byte === 0xc3) return load<u8>(at, 2) >= 0x80
  return byte < 0x80 || (byte === 0xef && load<u8>(at, 1) === 0xbf)
}

function isAlphanumeric(byte: u32): bool {
  return (byte | 0x20) - 0x61 < 26 || byte - 0x30 < 10
}

/** Whether the first word is longer than any article; see src/content/nonfiling.ts. */
export function startsWithLongWord(start: usize): bool {
  const small = v128.or(v128.load(start), i8x16.splat(0x20))
  const letters = i8x16.bitmask(i8x16.lt_u(i8x16.sub(small, i8x16.splat(0x61)), i8x16.splat(26)))
  return (letters & 0b111111) === 0b111111
}

/** Whether printable ASCII is an http or https address that src/content/identifiers.ts passes. */
export function isPlainUrl(start: usize, end: usize): bool {
  const HTTP = 0x70747468
  const colon = start + (load<u8>(start, 4) === 0x73 ? 5 : 4)
  if (load<u32>(start) !== HTTP || (load<u32>(colon) & 0xffffff) !== 0x2f2f3a) return false
  if (!isAlphanumeric(load<u8>(colon, 3)) || (load<u32>(colon, 3) | 0x20202020) === HTTP) return false
  for (let at = colon; at < end; at += 16) {
    const bytes = v128.load(at)
    const withBit = v128.or(bytes, i8x16.splat(2))
    // Space and quote differ only in that bit, and so do the angle brackets.
    const paired = v128.or(i8x16.eq(withBit, i8x16.splat(0x22)), i8x16.eq(withBit, i8x16.splat(0x3e)))
    const strays = i8x16.bitmask(v128.or(paired, i8x16.eq(bytes, i8x16.splat(0x5c))))
    if (strays !== 0) return at + ctz(strays) >= end
  }
  return true
}
