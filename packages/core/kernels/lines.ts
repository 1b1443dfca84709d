// Counts line feeds for src/text/lines.ts.

export const TEXT_SIZE = 1 << 14
export const TEXT = memory.data(TEXT_SIZE + 64, 16)

function feedsAt(at: usize): v128 {
  return i8x16.eq(v128.load(at), i8x16.splat(0x0a))
}

export function count(length: usize): i32 {
  const end = TEXT + length
  for (let at: usize = 0; at < 64; at += 16) v128.store(end + at, i8x16.splat(0))
  let sums = i16x8.splat(0)
  for (let at = TEXT; at < end; at += 64) {
    // A lane that matches is -1.
    const found = i8x16.add(
      i8x16.add(feedsAt(at), feedsAt(at + 16)),
      i8x16.add(feedsAt(at + 32), feedsAt(at + 48)),
    )
    sums = i16x8.sub(sums, i16x8.extadd_pairwise_i8x16_s(found))
  }
  const four = i32x4.extadd_pairwise_i16x8_u(sums)
  return (
    i32x4.extract_lane(four, 0) +
    i32x4.extract_lane(four, 1) +
    i32x4.extract_lane(four, 2) +
    i32x4.extract_lane(four, 3)
  )
}
