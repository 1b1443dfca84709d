// The rows are shown to CSV's splitter as CSV, so that both formats agree on which of them make a record.
import { type Frame, type Limits, MarcError } from '@mrrc/core'
import { guardValue, quoted, type RecordState, Splitter } from '@mrrc/csv/tools'
import { joinValues } from './long-values.js'
import type { SheetRow } from './read-sheet.js'

export interface RecordRows {
  table: RecordState
  rows: SheetRow[]
}

type Found = Frame<RecordRows> | MarcError

/** Makes a frame of each record of one sheet. Its bytes are its rows as CSV. */
export class RowGrouper {
  readonly #splitter: Splitter
  readonly #maxRecordBytes: number
  #bytes = new Uint8Array(0)
  #offset = 0
  /** The rows in `#bytes`, and where each starts in the whole of the CSV. */
  readonly #rows: SheetRow[] = []
  readonly #starts: number[] = []

  constructor(limits: Limits) {
    this.#splitter = new Splitter(limits)
    this.#maxRecordBytes = limits.maxRecordBytes
  }

  add(rows: SheetRow[], atEnd: boolean): Found[] {
    this.#append(rows)
    const bytes = this.#bytes
    const found: Found[] = []
    const lineAt = (position: number): number => this.#rows[this.#indexAt(position)]?.number ?? 1
    const used = this.#splitter.split({
      bytes,
      offset: this.#offset,
      atEnd,
      lineAt,
      warn() {},
      frame: (start, end, details) => {
        const state = {
          table: details!.state!,
          rows: this.#rows.slice(this.#indexAt(start), this.#indexAt(end)),
        }
        const line = lineAt(start)
        found.push(
          end - start > this.#maxRecordBytes ? this.#tooLong(line) : { bytes, start, end, line, state },
        )
      },
      reject: (start, end, { code, reason, rawHeader }) =>
        found.push(
          new MarcError(code, reason, { line: lineAt(start), raw: bytes.slice(start, end), rawHeader }),
        ),
    })
    const usedRows = this.#indexAt(used)
    this.#rows.splice(0, usedRows)
    this.#starts.splice(0, usedRows)
    this.#bytes = bytes.subarray(used)
    this.#offset += used
    return found
  }

  #append(rows: SheetRow[]): void {
    // The splitter holds a record, those within half the limit after it, and 64 KiB while it seeks the header.
    if (this.#bytes.length > 2 * this.#maxRecordBytes + 2 ** 16) throw this.#tooLong(this.#rows[0]?.number)
    const joined = rows.map(({ number, cells }) => ({ number, cells: joinValues(cells) }))
    const lines = joined.map(
      ({ cells }) => `${cells.map(({ text }) => quoted(guardValue(text))).join(',')}\n`,
    )
    const added = new TextEncoder().encode(lines.join(''))
    let at = 0
    for (const [index, line] of lines.entries()) {
      this.#rows.push(joined[index]!)
      this.#starts.push(this.#offset + this.#bytes.length + at)
      for (let feed = line.indexOf('\n'); feed >= 0; feed = line.indexOf('\n', feed + 1))
        at = added.indexOf(0x0a, at) + 1
    }
    const bytes = new Uint8Array(this.#bytes.length + added.length)
    bytes.set(this.#bytes)
    bytes.set(added, this.#bytes.length)
    this.#bytes = bytes
  }

  /** Of the first row that starts at or after a position in `#bytes`. */
  #indexAt(position: number): number {
    let [low, high] = [0, this.#starts.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.#starts[middle]! < this.#offset + position) low = middle + 1
      else high = middle
    }
    return low
  }

  #tooLong(line: number | undefined): MarcError {
    const reason = `the record is longer than maxRecordBytes, ${this.#maxRecordBytes} bytes`
    return new MarcError('LIMIT_EXCEEDED', reason, { line })
  }
}
