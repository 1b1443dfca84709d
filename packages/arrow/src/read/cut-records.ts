// Notices files that are read as separate tables, but look like parts of one.
import { MarcError } from '@mrrc/core'
import { decodeLatin1 } from '@mrrc/core/tools'
import type { Rows } from './long-record.js'

/** A cut shows in a table's first and last record, and a partition in nearly any. */
const SAMPLED = { ofTable: 1000, inAll: 100_000 }

/** Where a row is in its record. Any whole record starts at 1.1. */
export function positionOf({ columns: { field, subfield }, start }: Rows): string {
  return `${Math.max(1, field[start]!)}.${Math.max(1, subfield[start]!)}`
}

export class CutRecords {
  /** By record_id and leader. */
  readonly #seen = new Map<string, { position: string; file: string }>()
  #count = 0
  #last: Rows | undefined

  /** Takes the first rows of each record of a table. */
  add(rows: Rows, file: string): void {
    this.#last = rows
    if (this.#count++ < SAMPLED.ofTable)
      this.#check(rows, file, this.#count === 1 || this.#seen.size < SAMPLED.inAll)
  }

  endTable(file: string): void {
    const last = this.#last
    this.#last = undefined
    this.#count = 0
    if (last) this.#check(last, file, true)
  }

  #check(rows: Rows, file: string, remember: boolean): void {
    const { columns, start } = rows
    const { bytes, starts, ends } = columns.leader
    const from = Math.max(0, starts[start]!)
    const key = `${columns.id[start]} ${decodeLatin1(bytes, from, Math.min(ends[start]!, from + 24))}`
    const position = positionOf(rows)
    const earlier = this.#seen.get(key)
    if (!earlier && remember) this.#seen.set(key, { position, file })
    if (!earlier || earlier.position === position) return
    throw new MarcError(
      'OUT_OF_ORDER',
      `record_id ${columns.id[start]} has other rows in ${earlier.file}, under the same leader, so these files may be parts of one table ` +
        'and the records read so far incomplete; say which with --tables one or --tables separate (the option tables)',
    )
  }
}
