import { hex } from '../errors.js'

/** The length of the well-formed sequence at `at`, or 0 (Unicode, table 3-7). */
export function sequenceLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at]!
  if (lead < 0x80) return 1
  if (lead < 0xc2 || lead > 0xf4) return 0
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  if (at + length > end) return 0
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  if (bytes[at + 1]! < lowest || bytes[at + 1]! > highest) return 0
  for (let index = 2; index < length; index++) if ((bytes[at + index]! & 0xc0) !== 0x80) return 0
  return length
}

/** The position of the first byte that is not UTF-8, or `end`. */
export function findBadUtf8(bytes: Uint8Array, start: number, end: number): number {
  let at = start
  while (at < end) {
    const length = sequenceLength(bytes, at, end)
    if (length === 0) break
    at += length
  }
  return at
}

export function describeBadUtf8(bytes: Uint8Array, at: number): string {
  return `expected UTF-8, found byte ${hex(bytes[at]!, 2)}`
}

/** Rewrites CESU-8, where each half of a surrogate pair has three bytes of its own, as UTF-8. */
export function mendCesu8(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const isHalf = (at: number, nibble: number): boolean =>
    bytes[at] === 0xed && (bytes[at + 1]! & 0xf0) === nibble && (bytes[at + 2]! & 0xc0) === 0x80
  const bitsOf = (at: number): number => ((bytes[at + 1]! & 0x0f) << 6) | (bytes[at + 2]! & 0x3f)
  const mended = new Uint8Array(end - start)
  let length = 0
  for (let at = start; at < end; ) {
    if (at + 6 <= end && isHalf(at, 0xa0) && isHalf(at + 3, 0xb0)) {
      const character = String.fromCharCode(0xd800 | bitsOf(at), 0xdc00 | bitsOf(at + 3))
      length += new TextEncoder().encodeInto(character, mended.subarray(length)).written
      at += 6
    } else mended[length++] = bytes[at++]!
  }
  return mended.subarray(0, length)
}
