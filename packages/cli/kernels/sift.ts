// Passes over the records in which a subfield cannot hold a word; see src/run-sieve.ts.
import { DELIMITER, ENTRY_LENGTH, LEADER_LENGTH, separatorsAt, tagAt } from '../../core/kernels/lib/iso2709'
import { baseOf, fiveDigitsAt, RUN } from './lib/run'

export { RUN }

/** A tag, a code, and up to eight letters, digits or spaces. Zeros follow them. */
export const WANTED = memory.data(16, 16)

/** Setting this bit makes a capital small, and leaves a digit or a space as it is. */
const SMALL: u64 = (u64(0x20202020) << 32) | 0x20202020

let count = 0

export function countSifted(): i32 {
  return count
}

/** Returns where the first record that may match starts, or `length`. */
export function sift(from: usize, length: usize): usize {
  let record = RUN + from
  for (count = 0; record < RUN + length && !mayMatch(record); count++) record += fiveDigitsAt(record)
  return record - RUN
}

function mayMatch(record: usize): bool {
  const base = baseOf(record)
  const tag = tagAt(WANTED)
  for (let entry = record + LEADER_LENGTH; entry + 1 < base; entry += ENTRY_LENGTH) {
    if (tagAt(entry) !== tag) continue
    let at = separatorAfter(base + fiveDigitsAt(entry + 7))
    while (load<u8>(at) === DELIMITER) {
      const end = separatorAfter(at + 2)
      if (load<u8>(at, 1) === load<u8>(WANTED, 3) && mayHoldWord(at + 2, end)) return true
      at = end
    }
  }
  return false
}

function separatorAfter(start: usize): usize {
  let at = start
  while (separatorsAt(at) === 0) at += 16
  return at + ctz(separatorsAt(at))
}

function mayHoldWord(start: usize, end: usize): bool {
  const word = load<u64>(WANTED, 4)
  if (word === 0) return true
  const mask = u64(-1) >> (clz(word) & 56)
  for (let at = start; at < end; at++) {
    // The Kelvin sign is a K once it is composed, and a long s is an s in any case.
    const byte = load<u8>(at)
    if (byte === 0xe2 || byte === 0xc5 || (((load<u64>(at) | SMALL) ^ (word | SMALL)) & mask) === 0)
      return true
  }
  return false
}
