// Counts a run of ISO 2709 records that src/iso2709/decode.ts would read with nothing to mend or report.
import { BEYOND_ASCII, ENCODED_TWICE, HAS_008, HAS_200, HAS_REFERENCE, inspectRecord } from './lib/inspect'
import {
  BASE_ADDRESS_AT,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  LEADER_LENGTH,
  MAX_RUN_LENGTH,
  RECORD_TERMINATOR,
  readFiveDigits,
  SPACE,
} from './lib/iso2709'

export const CAPACITY = MAX_RUN_LENGTH
export const BLOCK = memory.data(CAPACITY + 64, 16)
const UNICODE: u8 = 0x61

let count = 0

/** Returns where the run that starts at `from` in the block ends. */
export function skim(from: usize, length: usize): usize {
  const end = BLOCK + length
  let at = BLOCK + from
  for (count = 0; at + LEADER_LENGTH < end; count++) {
    const next = at + readFiveDigits(at)
    if (next <= at || next > end || !isSound(at, next)) break
    at = next
  }
  return at - BLOCK
}

/** How many records the last run had. */
export function countSkimmed(): i32 {
  return count
}

/** As `readRegularFields` in src/record/regular.ts. */
function isSound(start: usize, end: usize): bool {
  const base = start + readFiveDigits(start + BASE_ADDRESS_AT)
  const directory = start + LEADER_LENGTH
  if (base <= directory + 1 || base >= end || (base - 1 - directory) % ENTRY_LENGTH !== 0) return false
  if (load<u8>(base - 1) !== FIELD_TERMINATOR || load<u8>(end - 1) !== RECORD_TERMINATOR) return false
  const coding = load<u8>(start, 9)
  if (coding !== UNICODE && coding !== SPACE) return false
  const unless = coding === UNICODE ? ENCODED_TWICE : BEYOND_ASCII | HAS_REFERENCE
  const flags = inspectRecord(start, base, end - 1, unless)
  const mayBeUnimarc = !(flags & HAS_008) && ((flags & HAS_200) !== 0 || load<u8>(start, 23) !== 0x30)
  return flags !== 0 && !(flags & unless) && !mayBeUnimarc
}
