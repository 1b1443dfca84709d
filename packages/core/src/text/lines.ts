import { wordsOf } from '../bytes/native.js'

/** Counts line feeds, four bytes at a time: indented XML has one every 50 bytes. */
export function countLineFeeds(bytes: Uint8Array, start: number, end: number): number {
  const words = wordsOf(bytes)
  let count = 0
  let at = start
  for (; at + 4 <= end; at += 4) {
    const word = words.getInt32(at, true) ^ 0x0a0a0a0a
    const zeros = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080
    count += Math.imul(zeros >>> 7, 0x01010101) >>> 24
  }
  for (; at < end; at++) if (bytes[at] === 0x0a) count++
  return count
}
