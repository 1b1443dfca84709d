// Writes straight from a record's bytes. The tests hold the result to be the same bytes as protobufjs writes.
import type { RowEncoder } from '@mrrc/core'
import {
  type ByteWriter,
  copyBytes,
  type RecordView,
  varintSize,
  viewRecord,
  writeVarint,
} from '@mrrc/core/tools'
import { CODE, FIELDS, INDICATOR1, INDICATOR2, LEADER, SUBFIELDS, TAG, VALUE } from './layout.js'

const LEADER_SIZE = 2 + 24
const TAG_SIZE = 2 + 3
const INDICATORS_SIZE = 2 * (2 + 1)

export function createEncoder({ delimited }: { delimited: boolean }): RowEncoder {
  // A message's length comes before it, so the fields are measured first.
  const fieldSizes: number[] = []
  return {
    write(record, out) {
      const view = viewRecord(record)
      let size = LEADER_SIZE
      for (let field = 0; field < view.fieldCount; field++) {
        fieldSizes[field] = fieldSize(view, field)
        size += withHead(fieldSizes[field]!)
      }
      out.reserve(size + 10)
      if (delimited) out.length = writeVarint(out.bytes, out.length, size)
      writeRecord(view, fieldSizes, out)
    },
  }
}

function withHead(size: number): number {
  return size < 0x80 ? size + 2 : size + 1 + varintSize(size)
}

/** proto3 leaves an empty string out. */
function subfieldSize(codeLength: number, valueLength: number): number {
  return (codeLength && codeLength + 2) + (valueLength && withHead(valueLength))
}

function fieldSize(
  { indicatorsAt, firstSubfield, codeAt, valueAt, valueEnd }: RecordView,
  field: number,
): number {
  let size = indicatorsAt[field]! < 0 ? TAG_SIZE : TAG_SIZE + INDICATORS_SIZE
  for (let subfield = firstSubfield[field]!, end = firstSubfield[field + 1]!; subfield < end; subfield++) {
    size += withHead(
      subfieldSize(valueAt[subfield]! - codeAt[subfield]!, valueEnd[subfield]! - valueAt[subfield]!),
    )
  }
  return size
}

function writeRecord(view: RecordView, fieldSizes: number[], out: ByteWriter): void {
  const { bytes, words } = out
  const { bytes: source, firstSubfield, codeAt, valueAt, valueEnd } = view
  let at = writeHead(bytes, out.length, LEADER, 24)
  for (let index = 0; index < 24; index++) bytes[at++] = view.leader.charCodeAt(index)

  for (let field = 0; field < view.fieldCount; field++) {
    const tagAt = view.tagAt[field]!
    const indicatorsAt = view.indicatorsAt[field]!
    at = writeHead(bytes, writeHead(bytes, at, FIELDS, fieldSizes[field]!), TAG, 3)
    for (let index = 0; index < 3; index++) bytes[at++] = source[tagAt + index]!
    if (indicatorsAt >= 0) {
      words.setInt32(at, INDICATOR1 | (1 << 8) | (source[indicatorsAt]! << 16) | (INDICATOR2 << 24), true)
      words.setInt16(at + 4, 1 | (source[indicatorsAt + 1]! << 8), true)
      at += INDICATORS_SIZE
    }
    for (
      let subfield = firstSubfield[field]!, last = firstSubfield[field + 1]!;
      subfield < last;
      subfield++
    ) {
      const code = codeAt[subfield]!
      const value = valueAt[subfield]!
      const end = valueEnd[subfield]!
      at = writeHead(bytes, at, SUBFIELDS, subfieldSize(value - code, end - value))
      if (value > code) at = writeHead(bytes, at, CODE, value - code)
      for (let from = code; from < value; from++) bytes[at++] = source[from]!
      if (end > value) at = copyBytes(view.words, value, end, words, writeHead(bytes, at, VALUE, end - value))
    }
  }
  out.length = at
}

function writeHead(bytes: Uint8Array, at: number, key: number, length: number): number {
  bytes[at] = key
  if (length >= 0x80) return writeVarint(bytes, at + 1, length)
  bytes[at + 1] = length
  return at + 2
}
