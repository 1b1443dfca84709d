// The keys of a record. Each is a bit, so that a set of them is a number.
import { QUOTE } from './characters'

export const LEADER = 1
export const FIELDS = 2
export const TAG = 4
export const IND1 = 8
export const IND2 = 16
export const SUBFIELDS = 32
export const CODE = 64
export const VALUE = 128

/** Where the key that was last recognised ends. */
export let keyEnd: usize = 0

/** Whether the quote at `at` is followed by `length` letters, given with the first lowest, and a quote. */
function spells(at: usize, letters: u64, length: usize): bool {
  keyEnd = at + length + 2
  const bits = u64(length) * 8
  return load<u64>(at, 1) << (56 - bits) === (letters | (u64(QUOTE) << bits)) << (56 - bits)
}

/** The key at `at`, or 0. */
export function keyAt(at: usize): i32 {
  if (load<u8>(at) !== QUOTE) return 0
  if (inline.always(spells(at, 0x31646e69, 4))) return IND1
  if (inline.always(spells(at, 0x32646e69, 4))) return IND2
  if (load<u32>(at, 1) === 0x66627573) return inline.always(spells(at + 4, 0x73646c6569, 5)) ? SUBFIELDS : 0
  if (inline.always(spells(at, 0x65646f63, 4))) return CODE
  if (inline.always(spells(at, 0x65756c6176, 5))) return VALUE
  if (inline.always(spells(at, 0x676174, 3))) return TAG
  if (inline.always(spells(at, 0x72656461656c, 6))) return LEADER
  return inline.always(spells(at, 0x73646c656966, 6)) ? FIELDS : 0
}
