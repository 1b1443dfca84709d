// Checks UTF-8 by the table of well-formed sequences in the Unicode Standard (3.9, table 3-7).

/** Where the sequence that starts with the byte at `at`, which is not ASCII, ends; or 0 if it is ill formed. */
export function sequenceEnd(at: usize): usize {
  const word = load<u32>(at)
  if ((word & 0xc0e0) === 0x80c0) return word & 0x1e ? at + 2 : 0
  if ((word & 0xc0c0f0) === 0x8080e0) {
    const high = word & 0x200f
    return high !== 0 && high !== 0x200d ? at + 3 : 0
  }
  const plane = ((word & 7) << 2) | ((word >> 12) & 3)
  return (word & 0xc0c0c0f8) === 0x808080f0 && plane - 1 < 16 ? at + 4 : 0
}

/** It reads up to 16 bytes past `end`. */
export function isUtf8(start: usize, end: usize): bool {
  let at = start
  while (at < end) {
    const beyondAscii = i8x16.bitmask(v128.load(at))
    if (beyondAscii === 0) {
      at += 16
      continue
    }
    at += ctz(beyondAscii)
    while (at < end && load<i8>(at) < 0) {
      at = sequenceEnd(at)
      if (at === 0 || at > end) return false
    }
  }
  return true
}

/** Writes a code point, and returns where it ends. */
export function writeUtf8(at: usize, point: u32): usize {
  if (point < 0x80) {
    store<u8>(at, point)
    return at + 1
  }
  const tail: u32 = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3
  store<u8>(at, (0xff80 >> tail) | (point >> (6 * tail)))
  for (let index: u32 = 1; index <= tail; index++)
    store<u8>(at + index, 0x80 | ((point >> (6 * (tail - index))) & 0x3f))
  return at + tail + 1
}
