// What every kernel that parses a format has; see src/record/kernel-parser.ts. Such a kernel exports `INPUT`,
// `INPUT_SIZE`, `OUTPUT` and `HEAD` from here, and a `parse(length)` that ends in `sealRecord` or returns 0.
import { finishRecord, HEAD } from './assemble'
import { ENCODED_TWICE, inspectRecord } from './inspect'
import { BASE_ADDRESS_AT, LEADER_LENGTH, MAX_RECORD_LENGTH, readFiveDigits, SPACE } from './iso2709'

export { HEAD }
export const INPUT_SIZE = 1 << 21
export const INPUT = memory.data(INPUT_SIZE + 128, 16)
export const OUTPUT = memory.data(i32(MAX_RECORD_LENGTH) + 128, 16)

/** Puts 64 zeros after the input, at which every loop stops. Returns where the input ends. */
export function endInput(length: usize): usize {
  for (let at: usize = 0; at < 64; at += 16) v128.store(INPUT + length + at, i8x16.splat(0))
  return INPUT + length
}

export function isPrintable(byte: u32): bool {
  return byte - SPACE < 0x5f
}

function isPrintableAt(at: usize): bool {
  return i8x16.all_true(i8x16.lt_u(i8x16.sub(v128.load(at), i8x16.splat(SPACE)), i8x16.splat(0x5f)))
}

/**
 * Finishes the record, whose leader is at `HEAD`. Returns its length, with the flags of inspect.ts in the
 * low byte; or 0 unless it is regular. The caller sees to it that indicators and codes are printable, that
 * no value holds a separator, and that each data field has a subfield.
 */
export function sealRecord(dataEnd: usize): i32 {
  if (!isPrintableAt(HEAD) || !isPrintableAt(HEAD + LEADER_LENGTH - 16)) return 0
  const length = finishRecord(dataEnd, OUTPUT)
  if (length <= LEADER_LENGTH + 2) return 0
  const base = OUTPUT + readFiveDigits(OUTPUT + BASE_ADDRESS_AT)
  const flags = inspectRecord(OUTPUT, base, OUTPUT + length - 1, ENCODED_TWICE)
  return flags === 0 ? 0 : (i32(length) << 8) | flags
}
