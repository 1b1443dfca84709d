// Finds the end of a sound object or list, 64 bytes at a time. `scanValue` in src/scan.ts judges the rest.
import { BACKSLASH, CLOSE_OBJECT, COLON, LINE_FEED, OPEN_OBJECT, QUOTE } from './lib/characters'

/** The open brackets are the bits of one number. */
const DEEPEST = 63
const RUNS_ON = -1

export const WINDOW_SIZE = 1 << 18
export const WINDOW = memory.data(WINDOW_SIZE + 128, 16)

let members = 0

/** How many keys the value that was last measured has. */
export function countMembers(): i32 {
  return members
}

function bitsOf(at: usize, byte: u8, ignored: u8): u64 {
  const found = i8x16.eq(v128.or(v128.load(at), i8x16.splat(ignored)), i8x16.splat(byte))
  return u64(u32(i8x16.bitmask(found)))
}

/** A bit for each of 64 bytes that equals `byte`, once the bits of `ignored` are set in it. */
function find(at: usize, byte: u8, ignored: u8 = 0): u64 {
  return (
    inline.always(bitsOf(at, byte, ignored)) |
    (inline.always(bitsOf(at + 16, byte, ignored)) << 16) |
    (inline.always(bitsOf(at + 32, byte, ignored)) << 32) |
    (inline.always(bitsOf(at + 48, byte, ignored)) << 48)
  )
}

/** Sets each bit that has an odd number of bits at or below it. */
function runningParity(bits: u64): u64 {
  let parity = bits ^ (bits << 1)
  parity ^= parity << 2
  parity ^= parity << 4
  parity ^= parity << 8
  parity ^= parity << 16
  return parity ^ (parity << 32)
}

/** The length of the value at `from` in the window; 0 if it is in doubt, or RUNS_ON. */
export function measure(from: usize, filled: usize, maxDepth: i32): i32 {
  const start = WINDOW + from
  const limit = WINDOW + filled
  // No bracket that an earlier fill left may be seen.
  for (let at: usize = 0; at < 80; at += 16) v128.store(limit + at, i8x16.splat(0))
  const tooDeep = u64(1) << min(maxDepth + 1, DEEPEST)
  // Below a leading 1, a 1 for each open object and a 0 for each open list.
  let open: u64 = 1
  let stringCarry: u64 = 0
  let escapeCarry: u64 = 0
  let colonCount = 0
  for (let block = start; block < limit; block += 64) {
    let escaped = escapeCarry
    const backslashes = inline.always(find(block, BACKSLASH))
    escapeCarry = 0
    for (let left = backslashes & ~escaped; left !== 0; left &= (left - 1) & ~escaped) {
      const bit = left & -left
      escaped |= bit << 1
      escapeCarry = bit >> 63
    }
    const inString = inline.always(runningParity(inline.always(find(block, QUOTE)) & ~escaped)) ^ stringCarry
    stringCarry = u64(i64(inString) >> 63)

    const lineFeeds = inline.always(find(block, LINE_FEED))
    let doubts = (backslashes & ~inString) | (lineFeeds & inString)
    // A line that starts with a brace may be the next record, after one that was cut short.
    if (lineFeeds !== 0) doubts |= lineFeeds & inline.always(find(block + 1, OPEN_OBJECT))
    const colons = inline.always(find(block, COLON)) & ~inString
    // A brace differs from a square bracket in one bit.
    const brackets =
      inline.always(find(block, OPEN_OBJECT, 0x20)) | inline.always(find(block, CLOSE_OBJECT, 0x20))

    for (let left = brackets & ~inString; left !== 0; left &= left - 1) {
      const at = block + usize(ctz(left))
      const byte = u64(load<u8>(at))
      const kind = (byte >> 5) & 1
      const closes = (byte >> 2) & 1
      if (closes & (open ^ kind)) return 0
      open = select<u64>(open >> 1, (open << 1) | kind, closes !== 0)
      if (open >= tooDeep) return 0
      if (open !== 1) continue
      const before = (left & -left) - 1
      members = colonCount + i32(popcnt(colons & before))
      return (doubts & before) === 0 ? i32(at + 1 - start) : 0
    }
    if (doubts !== 0) return 0
    colonCount += i32(popcnt(colons))
  }
  return RUNS_ON
}
