import type { CompactColumn } from '@mrrc/arrow/tools'
import { decodeLatin1 } from '@mrrc/core/tools'

/** A column of text or 32-bit numbers as its different values and references to them. */
export interface Dictionary {
  /** Numbers are little-endian. */
  entries: Uint8Array[]
  /** One for each item that is not null. */
  indices: Int32Array
}

const CACHE_BITS = 12
const LONGEST_PACKED = 3

export function isPresent(bitmap: Uint8Array | undefined, item: number): boolean {
  return bitmap === undefined || (bitmap[item >> 3]! & (1 << (item & 7))) !== 0
}

export function bitmapOf({ nullCount, nullBitmap }: CompactColumn['data']): Uint8Array | undefined {
  return nullCount > 0 ? nullBitmap : undefined
}

export function dictionaryOf(data: CompactColumn['data']): Dictionary {
  const { length } = data
  const bitmap = bitmapOf(data)
  const offsets: Int32Array | undefined = data.valueOffsets
  const bytes = new Uint8Array(data.values.buffer, data.values.byteOffset, data.values.byteLength)
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const entries: Uint8Array[] = []
  const indices = new Int32Array(length - data.nullCount)
  const known = new Map<number | string, number>()
  const indexOf = (key: number | string, start: number, end: number): number => {
    if (!known.has(key)) known.set(key, entries.push(bytes.subarray(start, end)) - 1)
    return known.get(key)!
  }
  // Nearly every value fits in a number and was seen before, and this finds it sooner than the map does.
  const cachedKeys = new Int32Array(1 << CACHE_BITS)
  const cachedIndices = new Int32Array(1 << CACHE_BITS).fill(-1)

  for (let item = 0, count = 0; item < length; item++) {
    if (!isPresent(bitmap, item)) continue
    const start = offsets ? offsets[item]! : item * 4
    const end = offsets ? offsets[item + 1]! : start + 4
    let key = 1
    if (!offsets) key = words.getInt32(start, true)
    else if (end - start <= LONGEST_PACKED) for (let at = start; at < end; at++) key = (key << 8) | bytes[at]!
    else {
      indices[count++] = indexOf(decodeLatin1(bytes, start, end), start, end)
      continue
    }
    const slot = Math.imul(key, 0x9e3779b1) >>> (32 - CACHE_BITS)
    if (cachedKeys[slot] !== key || cachedIndices[slot]! < 0) {
      cachedKeys[slot] = key
      cachedIndices[slot] = indexOf(key, start, end)
    }
    indices[count++] = cachedIndices[slot]!
  }
  return { entries, indices }
}

/** The least and the greatest of at least one entry. */
export function boundsOf(entries: Uint8Array[], isText: boolean): [min: Uint8Array, max: Uint8Array] {
  const compare = isText ? compareText : compareNumbers
  return [
    entries.reduce((least, entry) => (compare(entry, least) < 0 ? entry : least)),
    entries.reduce((most, entry) => (compare(entry, most) > 0 ? entry : most)),
  ]
}

function compareText(left: Uint8Array, right: Uint8Array): number {
  for (let at = 0; at < left.length && at < right.length; at++)
    if (left[at] !== right[at]) return left[at]! - right[at]!
  return left.length - right.length
}

function compareNumbers(left: Uint8Array, right: Uint8Array): number {
  return left[3]! - right[3]! || left[2]! - right[2]! || left[1]! - right[1]! || left[0]! - right[0]!
}
