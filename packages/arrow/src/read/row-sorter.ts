// Sorts more rows than memory holds: sorted runs go to a temporary file, and are merged a record at a time.
import type { Scratch } from '@mrrc/core/internal'
import type { LongColumns, Rows } from './long-record.js'
import { compareRows } from './long-rows.js'
import { packBlock, viewBlock, weightOf } from './row-blocks.js'

const RUN = { rows: 2 ** 18, bytes: 2 ** 26 }
/** The merge holds a block of each run. */
const BLOCK = { rows: 2 ** 10, bytes: 2 ** 17 }

interface Run {
  blocks: { start: number; end: number; rows: number }[]
  /** The block that is being merged, and its next row. */
  columns?: LongColumns
  row: number
}

const byPosition = (left: Rows, right: Rows): number =>
  compareRows(left.columns, left.start, right.columns, right.start)

export class RowSorter {
  #held: Rows[] = []
  #heldBytes = 0
  #scratch: Scratch | undefined
  readonly #runs: Run[] = []

  constructor(private readonly openScratch: () => Promise<Scratch>) {}

  async push(columns: LongColumns): Promise<void> {
    this.#heldBytes += columns.value.bytes.length
    for (let row = 0; row < columns.id.length; row++) {
      this.#held.push({ columns, start: row, end: row + 1 })
      if (this.#held.length >= RUN.rows) await this.#spill()
    }
    if (this.#heldBytes >= RUN.bytes) await this.#spill()
  }

  /** The rows of each record, in order. */
  async *records(): AsyncGenerator<Rows[]> {
    if (this.#scratch) {
      await this.#spill()
      return yield* this.#merge()
    }
    const rows = this.#held.sort(byPosition)
    const idAt = (at: number): number | undefined => rows[at]?.columns.id[rows[at].start]
    for (let start = 0, end = 1; start < rows.length; start = end++) {
      while (idAt(end) === idAt(start)) end++
      yield rows.slice(start, end)
    }
  }

  async close(): Promise<void> {
    await this.#scratch?.close()
  }

  async #spill(): Promise<void> {
    this.#scratch ??= await this.openScratch()
    const rows = this.#held.sort(byPosition)
    const run: Run = { blocks: [], row: 0 }
    for (let from = 0, to = 0; from < rows.length; from = to) {
      const last = Math.min(rows.length, from + BLOCK.rows)
      for (let weight = 0; to < last && weight < BLOCK.bytes; to++) weight += weightOf(rows[to]!)
      const bytes = packBlock(rows.slice(from, to))
      const start = await this.#scratch.append(bytes)
      run.blocks.push({ start, end: start + bytes.length, rows: to - from })
    }
    this.#runs.push(run)
    this.#held = []
    this.#heldBytes = 0
  }

  async *#merge(): AsyncGenerator<Rows[]> {
    const nextId = ({ columns, row }: Run): number => columns?.id[row] ?? Infinity
    for (const run of this.#runs) await this.#load(run)
    for (;;) {
      const id = this.#runs.reduce((least, run) => Math.min(least, nextId(run)), Infinity)
      if (id === Infinity) return
      const rows: Rows[] = []
      for (const run of this.#runs) {
        while (nextId(run) === id) {
          rows.push({ columns: run.columns!, start: run.row, end: ++run.row })
          if (run.row === run.columns!.id.length) await this.#load(run)
        }
      }
      yield rows.sort(byPosition)
    }
  }

  async #load(run: Run): Promise<void> {
    const block = run.blocks.shift()
    run.columns = block && viewBlock(await this.#scratch!.read(block.start, block.end), block.rows)
    run.row = 0
  }
}
