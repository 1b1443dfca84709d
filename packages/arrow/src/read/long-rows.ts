// Groups the rows of the long layout into records.
import { MarcError } from '@mrrc/core'
import type { Data } from 'apache-arrow'
import { NULL, numberColumn, textColumn } from './columns.js'
import type { LongColumns, Rows } from './long-record.js'

/**
 * A record's rows cannot be known to be complete, since a filter may have taken some. So this many rows are
 * checked for order before any record among them is given out.
 */
const LOOKAHEAD_ROWS = 2 ** 16

export function readLongColumns(column: (name: string) => Data, length: number): LongColumns {
  const numbers = (name: string): Float64Array => numberColumn(column(name), length, name)
  const text = (name: string): LongColumns['tag'] => textColumn(column(name), length, name)
  const id = numbers('record_id')
  if (id.includes(NULL)) throw new MarcError('MALFORMED', 'a row has no record_id')
  return {
    id,
    field: numbers('field_sequence'),
    subfield: numbers('subfield_sequence'),
    leader: text('leader_full'),
    tag: text('field_tag'),
    ind1: text('indicator1'),
    ind2: text('indicator2'),
    code: text('subfield_code'),
    value: text('subfield_value'),
  }
}

export function compareRows(
  left: LongColumns,
  leftRow: number,
  right: LongColumns,
  rightRow: number,
): number {
  return (
    left.id[leftRow]! - right.id[rightRow]! ||
    left.field[leftRow]! - right.field[rightRow]! ||
    left.subfield[leftRow]! - right.subfield[rightRow]!
  )
}

export function outOfOrder(where: string): MarcError {
  const remedy =
    'give --sort (the option sort), or write the table with ORDER BY record_id, field_sequence, subfield_sequence'
  return new MarcError(
    'OUT_OF_ORDER',
    `the rows are out of order ${where}, so records read before this may be incomplete; ${remedy}`,
  )
}

export class LongRows {
  #records: Rows[][] = []
  #heldRows = 0
  #rowsSeen = 0
  #last: LongColumns | undefined
  readonly #unsorted: LongColumns[] = []

  /** With `sort`, nothing is given out before the end. */
  constructor(private readonly sort: boolean) {}

  /** Rows are counted within each file. */
  beginPart(): void {
    this.#rowsSeen = 0
  }

  /** Returns the records that are now known to be whole. */
  push(columns: LongColumns): Rows[][] {
    const { length } = columns.id
    if (length === 0) return []
    if (this.sort) {
      this.#unsorted.push(columns)
      return []
    }
    for (let row = this.#last ? 0 : 1; row < length; row++) {
      const order =
        row > 0
          ? compareRows(columns, row - 1, columns, row)
          : compareRows(this.#last!, this.#last!.id.length - 1, columns, 0)
      if (order > 0) throw outOfOrder(`at row ${this.#rowsSeen + row + 1}`)
    }
    const earlier = this.#records.length
    for (let start = 0, end = 1; start < length; start = end++) {
      while (end < length && columns.id[end] === columns.id[start]) end++
      this.#add(columns, start, end)
    }
    this.#last = columns
    this.#rowsSeen += length
    this.#heldRows += length
    if (this.#heldRows < LOOKAHEAD_ROWS) return []
    this.#heldRows = 0
    return this.#records.splice(0, earlier - 1)
  }

  /** After a fault, the last record may lack rows, and is left out. */
  end(isWhole: boolean): Rows[][] {
    if (this.sort && isWhole) this.#addSorted()
    const records = this.#records.splice(0)
    return isWhole ? records : records.slice(0, -1)
  }

  #add(columns: LongColumns, start: number, end: number): void {
    const record = this.#records.at(-1)
    const last = record?.at(-1)
    if (!record || !last || last.columns.id[last.start] !== columns.id[start])
      this.#records.push([{ columns, start, end }])
    else if (last.columns === columns && last.end === start) last.end = end
    else record.push({ columns, start, end })
  }

  #addSorted(): void {
    const rows = this.#unsorted
      .splice(0)
      .flatMap((columns) => Array.from(columns.id, (_, row) => ({ columns, row })))
    rows.sort((left, right) => compareRows(left.columns, left.row, right.columns, right.row))
    for (const { columns, row } of rows) this.#add(columns, row, row + 1)
  }
}
