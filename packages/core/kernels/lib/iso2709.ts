// The fixed sizes and separators of ISO 2709; see src/scan/layout.ts.

export const RECORD_TERMINATOR: u8 = 0x1d
export const FIELD_TERMINATOR: u8 = 0x1e
export const DELIMITER: u8 = 0x1f
export const SPACE: u8 = 0x20

export const LEADER_LENGTH: usize = 24
export const BASE_ADDRESS_AT: usize = 12
export const ENTRY_LENGTH: usize = 12
export const MAX_FIELD_LENGTH: usize = 9_999
export const MAX_RECORD_LENGTH: usize = 99_999
/** Of a run of sound records; see kernels/skim.ts. */
export const MAX_RUN_LENGTH = 192 * 1024

/** A tag's three bytes as one number, the first lowest. */
export function tagAt(at: usize): u32 {
  return load<u32>(at) & 0xffffff
}

export function isDigitTag(tag: u32): bool {
  return (((tag - 0x303030) | (tag + 0x464646)) & 0x808080) === 0
}

/** Tags 010 to 999. */
export function isDataTag(tag: u32): bool {
  return (tag & 0xffff) !== 0x3030 && isDigitTag(tag)
}

/** The number in five digits, or -1. */
export function readFiveDigits(at: usize): i32 {
  let value = 0
  for (let index: usize = 0; index < 5; index++) {
    const digit = u32(load<u8>(at + index)) - 0x30
    if (digit > 9) return -1
    value = value * 10 + digit
  }
  return value
}

export function writeFourDigits(at: usize, value: u32): void {
  const hundreds = (value * 5243) >> 19
  const pairs = hundreds | ((value - hundreds * 100) << 16)
  const tens = ((pairs * 103) >> 10) & 0x000f000f
  store<u32>(at, tens | ((pairs - tens * 10) << 8) | 0x30303030)
}

export function writeFiveDigits(at: usize, value: u32): void {
  const first = value / 10_000
  store<u8>(at, 0x30 + first)
  writeFourDigits(at + 1, value - first * 10_000)
}

/** A bit for each of the 16 bytes at `at` that is a delimiter or a terminator. */
export function separatorsAt(at: usize): i32 {
  return i8x16.bitmask(i8x16.lt_u(v128.load(at), i8x16.splat(SPACE)))
}
