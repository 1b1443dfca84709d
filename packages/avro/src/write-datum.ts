// Writes straight from a record's bytes. The tests hold the result to be the same bytes as avsc writes.
import type { RecordData } from '@mrrc/core'
import { type ByteWriter, copyBytes, viewRecord, writeVarint } from '@mrrc/core/tools'

const BLANK = 0x20
/** More than the lengths and counts of a record, a field or a subfield can take. */
const OVERHEAD = 32

/** Lengths and counts are zig-zag varints, which for those is twice their value. */
export function writeCount(bytes: Uint8Array, at: number, count: number): number {
  if (count >= 0x40) return writeVarint(bytes, at, count * 2)
  bytes[at] = count << 1
  return at + 1
}

export function writeDatum(record: RecordData, out: ByteWriter): void {
  const view = viewRecord(record)
  const { bytes: source, fieldCount, firstSubfield, codeAt, valueAt, valueEnd } = view
  out.reserve(view.byteLength + OVERHEAD * (1 + fieldCount + firstSubfield[fieldCount]!))
  const { bytes, words } = out
  let at = writeCount(bytes, out.length, 24)
  for (let index = 0; index < 24; index++) bytes[at++] = view.leader.charCodeAt(index)

  if (fieldCount > 0) at = writeCount(bytes, at, fieldCount)
  for (let field = 0; field < fieldCount; field++) {
    const tagAt = view.tagAt[field]!
    const indicatorsAt = view.indicatorsAt[field]!
    const ind1 = indicatorsAt < 0 ? BLANK : source[indicatorsAt]!
    const ind2 = indicatorsAt < 0 ? BLANK : source[indicatorsAt + 1]!
    words.setInt32(
      at,
      6 | (source[tagAt]! << 8) | (source[tagAt + 1]! << 16) | (source[tagAt + 2]! << 24),
      true,
    )
    words.setInt32(at + 4, 2 | (ind1 << 8) | (2 << 16) | (ind2 << 24), true)
    at += 8

    const first = firstSubfield[field]!
    const end = firstSubfield[field + 1]!
    if (end > first) at = writeCount(bytes, at, end - first)
    for (let subfield = first; subfield < end; subfield++) {
      const value = valueAt[subfield]!
      at = writeCount(bytes, at, value - codeAt[subfield]!)
      for (let from = codeAt[subfield]!; from < value; from++) bytes[at++] = source[from]!
      at = copyBytes(
        view.words,
        value,
        valueEnd[subfield]!,
        words,
        writeCount(bytes, at, valueEnd[subfield]! - value),
      )
    }
    bytes[at++] = 0
  }
  bytes[at++] = 0
  out.length = at
}
