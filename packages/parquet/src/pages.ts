// The content of a small column's pages (Parquet's "Encodings": plain, and the run-length/bit-packing hybrid).
import type { CompactColumn } from '@mrrc/arrow/tools'
import { ByteWriter } from '@mrrc/core/tools'
import { bitmapOf, boundsOf, type Dictionary, dictionaryOf, isPresent } from './dictionary.js'
import { writeUnsigned } from './thrift.js'

export interface Pages {
  /** Empty, like `bounds`, if every row is null. */
  dictionary: Uint8Array
  entryCount: number
  data: Uint8Array
  rows: number
  nulls: number
  bounds: Uint8Array[]
  /** The size of all rows' text together. Undefined for numbers. */
  textBytes: number | undefined
}

/** Indices of whole bytes take more room than packed ones, and less once they are compressed. */
export function pagesOf(column: CompactColumn, inWholeBytes: boolean): Pages {
  const { field, data, repeats } = column
  const offsets: Int32Array | undefined = data.valueOffsets
  const { entries, indices } = dictionaryOf(data)
  const bitmap = bitmapOf(data)
  const present = repeats?.filter((_, item) => isPresent(bitmap, item))
  const rows = repeats ? sum(repeats) : data.length

  const out = new ByteWriter()
  if (field.nullable) writeLevels(column, rows, out)
  const bits = 32 - Math.clz32(Math.max(1, entries.length - 1))
  const width = inWholeBytes && !present ? (bits + 7) & ~7 : bits
  if (entries.length > 0) {
    out.writeByte(width)
    if (present) writeRuns(indices, present, width, out)
    else writePacked(indices, width, out)
  }
  return {
    dictionary: plainPage(entries, offsets !== undefined),
    entryCount: entries.length,
    data: out.take(),
    rows,
    nulls: present ? rows - sum(present) : data.nullCount,
    bounds: entries.length > 0 ? boundsOf(entries, offsets !== undefined) : [],
    textBytes:
      offsets &&
      (present
        ? sum(present.map((count, at) => count * entries[indices[at]!]!.length))
        : offsets[data.length]),
  }
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}

function plainPage(entries: Dictionary['entries'], isText: boolean): Uint8Array {
  const out = new ByteWriter()
  for (const entry of entries) {
    if (isText) writeLittleEndian(entry.length, 32, out)
    out.writeBytes(entry)
  }
  return out.take()
}

/** Which rows have a value, after the length of saying so. */
function writeLevels({ data, repeats }: CompactColumn, rows: number, out: ByteWriter): void {
  const bitmap = bitmapOf(data)
  const levels = new ByteWriter()
  if (!bitmap) writeRuns([1], [rows], 1, levels)
  else if (repeats)
    writeRuns(
      repeats.map((_, item) => Number(isPresent(bitmap, item))),
      repeats,
      1,
      levels,
    )
  else {
    // Arrow's bitmap is a packed run as it stands.
    writeUnsigned(bitmap.length * 2 + 1, levels)
    levels.writeBytes(bitmap)
  }
  writeLittleEndian(levels.length, 32, out)
  out.writeBytes(levels.take())
}

function writeRuns(values: ArrayLike<number>, repeats: number[], width: number, out: ByteWriter): void {
  for (let at = 0, count = 0; at < values.length; at++) {
    count += repeats[at]!
    if (at + 1 < values.length && values[at + 1] === values[at]) continue
    writeUnsigned(count * 2, out)
    writeLittleEndian(values[at]!, width, out)
    count = 0
  }
}

/** `width` is at most 24. The run is filled up to a multiple of eight values. */
function writePacked(values: Int32Array, width: number, out: ByteWriter): void {
  const groups = Math.ceil(values.length / 8)
  writeUnsigned(groups * 2 + 1, out)
  out.reserve(groups * width)
  const { bytes } = out
  let to = out.length
  out.length += groups * width
  bytes.fill(0, to, out.length)
  if (width === 8) {
    bytes.set(values, to)
    return
  }
  let pending = 0
  for (let at = 0, bits = 0; at < values.length; at++) {
    pending |= values[at]! << bits
    for (bits += width; bits >= 8; bits -= 8, pending >>>= 8) bytes[to++] = pending
  }
  if (pending !== 0) bytes[to] = pending
}

function writeLittleEndian(value: number, bits: number, out: ByteWriter): void {
  for (let shift = 0; shift < bits; shift += 8) out.writeByte((value >>> shift) & 0xff)
}
