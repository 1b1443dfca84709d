// The loops that touch every byte of a record. src/scan/plain-scanner.ts does the same a byte at a time.
import { inspectRecord } from './lib/inspect'
import { MAX_RECORD_LENGTH, SPACE, separatorsAt } from './lib/iso2709'

/** Where a record, or its fields, are copied to. */
export const RECORD = memory.data(i32(MAX_RECORD_LENGTH) + 128, 16)
export const POSITIONS = memory.data(i32(MAX_RECORD_LENGTH) * 4, 16)

export function inspect(base: usize, dataEnd: usize, wanted: i32): i32 {
  return inspectRecord(RECORD, RECORD + base, RECORD + dataEnd, wanted)
}

/** Taking 64 bytes at a time leaves few branches to mispredict. */
export function findSeparators(length: usize, inUnits: bool): void {
  for (let at: usize = 0; at < 64; at += 16) v128.store(RECORD + length + at, i8x16.splat(SPACE))
  let out = POSITIONS
  for (let block: usize = 0; block < length; block += 64) {
    const at = RECORD + block
    let found =
      u64(separatorsAt(at)) |
      (u64(separatorsAt(at + 16)) << 16) |
      (u64(separatorsAt(at + 32)) << 32) |
      (u64(separatorsAt(at + 48)) << 48)
    for (; found !== 0; found &= found - 1, out += 4) {
      const position = block + usize(ctz(found))
      store<u32>(out, (position << 1) | (load<u8>(RECORD + position) & 1))
    }
  }
  if (inUnits) countUnits(out)
}

/** Turns distances in bytes into UTF-16 units: a continuation byte counts for nothing, the lead of four for two. */
function countUnits(outEnd: usize): void {
  let at = RECORD
  let saved = 0
  for (let out = POSITIONS; out < outEnd; out += 4) {
    const entry = load<u32>(out)
    const end = RECORD + (entry >> 1)
    while (at < end) {
      const count = min<usize>(end - at, 16)
      const mask = (1 << i32(count)) - 1
      const text = v128.load(at)
      saved += popcnt(mask & i8x16.bitmask(i8x16.lt_s(text, i8x16.splat(i8(0xc0)))))
      saved -= popcnt(mask & i8x16.bitmask(i8x16.ge_u(text, i8x16.splat(i8(0xf0)))))
      at += count
    }
    store<u32>(out, entry - (saved << 1))
  }
}
