// Rows of the long layout as bytes, for the sort's temporary file.
import { ByteWriter } from '@mrrc/core/tools'
import { sameCell } from './cells.js'
import { NULL, type TextColumn } from './columns.js'
import type { LongColumns, Rows } from './long-record.js'

const NUMBERS = ['id', 'field', 'subfield'] as const
const TEXTS = ['leader', 'tag', 'ind1', 'ind2', 'code', 'value'] as const
const ROW_BYTES = 8 * (NUMBERS.length + TEXTS.length)

/** The numbers, then where each text starts and ends, then the texts. Each of `rows` is a single row. */
export function packBlock(rows: Rows[]): Uint8Array {
  const { length } = rows
  const head = new ArrayBuffer(length * ROW_BYTES)
  const block = viewBlock(new Uint8Array(head), length)
  const out = new ByteWriter()
  out.writeBytes(new Uint8Array(head))
  for (const name of NUMBERS) block[name].set(rows.map(({ columns, start }) => columns[name][start]!))
  for (const name of TEXTS) {
    const { starts, ends } = block[name]
    let previous: TextColumn | undefined
    rows.forEach(({ columns, start: row }, at) => {
      const column = columns[name]
      if (column.starts[row] === NULL) starts[at] = NULL
      else if (previous && sameCell(previous, rows[at - 1]!.start, column, row)) {
        starts[at] = starts[at - 1]!
        ends[at] = ends[at - 1]!
      } else {
        starts[at] = out.length
        out.writeBytes(column.bytes.subarray(column.starts[row], column.ends[row]))
        ends[at] = out.length
      }
      previous = column
    })
  }
  out.bytes.set(new Uint8Array(head))
  return out.bytes.subarray(0, out.length)
}

export function viewBlock(bytes: Uint8Array, length: number): LongColumns {
  const { buffer, byteOffset } = bytes
  const words = new DataView(buffer, byteOffset, bytes.length)
  const at = (slot: number): number => byteOffset + slot * 8 * length
  const numbers = NUMBERS.map((name, slot) => [name, new Float64Array(buffer, at(slot), length)])
  const texts = TEXTS.map((name, slot) => {
    const bounds = new Int32Array(buffer, at(NUMBERS.length + slot), 2 * length)
    return [name, { bytes, words, starts: bounds.subarray(0, length), ends: bounds.subarray(length) }]
  })
  return Object.fromEntries([...numbers, ...texts])
}

/** The size of a row's texts. */
export function weightOf({ columns, start }: Rows): number {
  let weight = 0
  for (const name of TEXTS) {
    const { starts, ends } = columns[name]
    if (starts[start] !== NULL) weight += ends[start]! - starts[start]!
  }
  return weight
}
