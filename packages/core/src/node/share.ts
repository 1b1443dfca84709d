// Cuts a file into shares that separate processes can read. Both ends of a share move forward to the next
// record by the same rule, so shares that meet leave no gap and no overlap.
import { decodeLatin1 } from '../bytes/native.js'
import type { AnyFormat, RandomAccess } from '../codec/async-format.js'
import { MarcError, quote } from '../errors.js'

export interface ShareOptions {
  /** Reads only the records that start in these bytes of the file, from `start` up to `end`. */
  range?: { start: number; end?: number }
  /** Reads only one of `count` equal ranges, numbered from 1. */
  shard?: { index: number; count: number }
}

const WINDOW = 64 * 1024
/** More than a format's boundary pattern looks ahead. */
const OVERLAP = 1024

function requestedRange({ range, shard }: ShareOptions, size: number): [start: number, end: number] {
  if (range && shard) throw new TypeError('give range or shard, not both')
  if (shard) {
    const { index, count } = shard
    if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
      throw new TypeError(
        `a shard's index must be from 1 to its count; found ${quote(index)} of ${quote(count)}`,
      )
    }
    const edge = (share: number): number => Number((BigInt(size) * BigInt(share)) / BigInt(count))
    return [edge(index - 1), edge(index)]
  }
  const { start = 0, end = Infinity } = range ?? {}
  if (!Number.isInteger(start) || start < 0 || !(end >= start))
    throw new TypeError('a range needs whole numbers, with 0 <= start <= end')
  return [Math.min(start, size), Math.min(Math.ceil(end), size)]
}

export async function locateShare(
  file: RandomAccess,
  { name, shares }: AnyFormat,
  options: ShareOptions,
): Promise<[start: number, end: number]> {
  if (!shares) throw new TypeError(`${name} cannot be read in shares; ISO 2709 and JSON Lines can`)
  const textAt = async (start: number): Promise<string> => {
    const bytes = await file.read(start, Math.min(file.size, start + WINDOW + OVERLAP))
    return decodeLatin1(bytes, 0, bytes.length)
  }
  if (shares.head && !shares.head.test(await textAt(0))) {
    throw new MarcError(
      'UNSUPPORTED',
      `this file is not plain ${name}, so it cannot be read in shares; convert it first`,
    )
  }
  const align = async (position: number): Promise<number> => {
    if (position === 0) return 0
    for (let from = position - 1; from < file.size; from += WINDOW) {
      const found = (await textAt(from)).search(shares.boundary)
      if (found >= 0 && found < WINDOW) return from + found + 1
    }
    return file.size
  }
  const [start, end] = requestedRange(options, file.size)
  return [await align(start), await align(end)]
}
