// What the two layouts share in rebuilding a record from their cells.
import { type DecodeContext, MarcError, type Place } from '@mrrc/core'
import type { RecordAssembler } from '@mrrc/core/tools'
import { NULL, type TextColumn } from './columns.js'

/** Reads cells as text, and counts them against the limit: a dictionary can repeat a long value for free. */
export function createCellReader(
  context: DecodeContext,
): (column: TextColumn, row: number, place?: Place) => string | null {
  const { maxRecordBytes } = context.limits
  let total = 0
  return ({ bytes, starts, ends }, row, place) => {
    const start = starts[row]!
    total += start === NULL ? 1 : ends[row]! - start
    if (total > maxRecordBytes)
      throw new MarcError('LIMIT_EXCEEDED', `a record is longer than maxRecordBytes, ${maxRecordBytes} bytes`)
    return start === NULL ? null : context.text(bytes, start, ends[row]!, place)
  }
}

export function hasLength({ starts, ends }: TextColumn, row: number, length: number): boolean {
  return starts[row] !== NULL && ends[row]! - starts[row]! === length
}

/** The cell's one byte, or -1, which the assembler declines. */
export function byteOf(column: TextColumn, row: number): number {
  return hasLength(column, row, 1) ? column.bytes[column.starts[row]!]! : -1
}

/** False if the cell is null. */
export function addText(
  assembler: RecordAssembler,
  { words, starts, ends }: TextColumn,
  row: number,
): boolean {
  if (starts[row] !== NULL) assembler.text(words, starts[row]!, ends[row]!)
  return starts[row] !== NULL
}

export function sameCell(left: TextColumn, leftRow: number, right: TextColumn, rightRow: number): boolean {
  let from = left.starts[leftRow]!
  let other = right.starts[rightRow]!
  if (from === NULL || other === NULL) return from === other
  const end = left.ends[leftRow]!
  if (end - from !== right.ends[rightRow]! - other) return false
  if (from === other && left.bytes === right.bytes) return true
  for (; from + 4 <= end; from += 4, other += 4)
    if (left.words.getInt32(from) !== right.words.getInt32(other)) return false
  for (; from < end; from++, other++) if (left.bytes[from] !== right.bytes[other]) return false
  return true
}
