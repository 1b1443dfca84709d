// Counts the types of records, and the uses of each tag and code; see src/run-tally.ts.
import { DELIMITER, ENTRY_LENGTH, LEADER_LENGTH, separatorsAt, tagAt } from '../../core/kernels/lib/iso2709'
import { baseOf, fiveDigitsAt, RUN } from './lib/run'

export { RUN }

/** In a key's lowest byte, in place of a code. */
const FIELD_ITSELF: u32 = 0
const RECORD_TYPE: u32 = 1

const SLOT_BITS = 17
/** One record adds fewer keys than half of the slots. */
const MOST_KEYS = 1 << (SLOT_BITS - 2)
/** A hash table. Each slot has a key, its records, its occurrences, and the last record that had it. */
const SLOTS = memory.data(16 << SLOT_BITS, 16)
/** The address of each slot that is in use. */
export const USED = memory.data(4 << SLOT_BITS, 16)

let used = 0
let serial: u32 = 0

function count(key: u32): void {
  let index = (key * 0x9e3779b1) >> (32 - SLOT_BITS)
  let slot = SLOTS + (index << 4)
  while (load<u32>(slot) !== key) {
    if (load<u32>(slot) === 0) {
      store<u32>(slot, key)
      store<usize>(USED + (used++ << 2), slot)
      break
    }
    index = (index + 1) & ((1 << SLOT_BITS) - 1)
    slot = SLOTS + (index << 4)
  }
  store<u32>(slot, load<u32>(slot, 4) + u32(load<u32>(slot, 12) !== serial), 4)
  store<u32>(slot, load<u32>(slot, 8) + 1, 8)
  store<u32>(slot, serial, 12)
}

/** Returns where it stopped, which is short of `length` when the table is full. */
export function tally(from: usize, length: usize): usize {
  let record = RUN + from
  while (record < RUN + length && used < MOST_KEYS) {
    serial++
    const end = record + fiveDigitsAt(record)
    count((u32(load<u8>(record, 9)) << 24) | (u32(load<u16>(record, 6)) << 8) | RECORD_TYPE)
    let entry = record + LEADER_LENGTH
    for (let block = baseOf(record); block < end; block += 32) {
      for (let found = separatorsAt(block) | (separatorsAt(block + 16) << 16); found; found &= found - 1) {
        const at = block + ctz(found)
        if (at >= end - 1) break
        const isDelimiter = load<u8>(at) === DELIMITER
        inline.always(count((tagAt(entry) << 8) | select<u32>(load<u8>(at, 1), FIELD_ITSELF, isDelimiter)))
        entry += select<usize>(0, ENTRY_LENGTH, isDelimiter)
      }
    }
    record = end
  }
  return record - RUN
}

/** Returns how many slots are in use. The caller must read and clear them. */
export function takeUsed(): i32 {
  const taken = used
  used = 0
  return taken
}
