// A run of ISO 2709 records that core has checked, so that their numbers can be trusted.
import { BASE_ADDRESS_AT, MAX_RUN_LENGTH } from '../../../core/kernels/lib/iso2709'

export const RUN = memory.data(MAX_RUN_LENGTH + 64, 16)

export function fiveDigitsAt(at: usize): usize {
  const digits = load<u32>(at, 1) & 0x0f0f0f0f
  const pairs = (digits * 10 + (digits >> 8)) & 0x00ff00ff
  return u32(load<u8>(at) & 0x0f) * 10_000 + (pairs & 0xff) * 100 + (pairs >> 16)
}

export function baseOf(record: usize): usize {
  return record + fiveDigitsAt(record + BASE_ADDRESS_AT)
}
