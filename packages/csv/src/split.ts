import { type Input, type Limits, MarcError, type MarcErrorCode } from '@mrrc/core'
import { decodeLatin1, isUtf8, quote } from '@mrrc/core/tools'
import { COLUMNS, headerBytes, isLeaderRow, type Layout, parseHeader } from './header.js'
import { hasLostZeros } from './retyping.js'
import { RowScanner } from './row-scanner.js'
import { parseTally } from './tally.js'

export interface RecordState {
  layout: Layout
  /** True if bytes that are not UTF-8 can only be damage. */
  knowsEncoding: boolean
  /** True once a tag has lost its zeros, in this record or an earlier one. */
  isRetyped: boolean
  /** About how many fields and subfields it would take to fill as much memory as its cells. */
  parts: number
  isLast: boolean
}

/** Adjacent rows of one record. Positions count from the start of the input. */
interface Group {
  number: string
  start: number
  end: number
  layout: Layout
  hasLeader: boolean
  isRetyped: boolean
  /** Empty ones are counted too, since each takes memory to parse. */
  rows: number
  cells: number
  /** How many rows the leader's tally still expects. */
  missing: number
  badQuoteAt?: number
}

export const HOW_TO_SORT =
  'if the table was sorted, undo that, or sort it by record and then by field and check the order of subfields'
const MAX_TITLE_BYTES = 2 ** 16
/** How far to look for the rest of a record that lacks rows, before taking them as deleted. */
const LOOKAHEAD = 2 ** 23
const MAX_STRAYS = 100_000
/** Room for the leader and empty rows. */
const SPARE_ROWS = 1000
/** Room for extra columns, in a record of the most rows allowed. */
const CELLS_PER_PART = 16

/** Finds the header, and makes a frame of each record's rows. */
export class Splitter {
  knowsEncoding = false
  readonly #lookahead: number
  #layout: Layout | undefined
  #isRetyped = false
  /** Since the last row that held something. They belong to a record only if it goes on after them. */
  #blankRows = 0
  #blankCells = 0
  #row = new RowScanner(',')
  #scannedTo = 0
  #sawUtf8 = false
  #open: Group | undefined
  /** Finished groups, from `#released` on, that wait behind one that lacks rows. */
  #held: Group[] = []
  #released = 0
  /** The numbers of records with rows away from their leader. */
  readonly #strays = new Set<string>()

  constructor(limits: Limits) {
    this.#lookahead = Math.min(LOOKAHEAD, limits.maxRecordBytes / 2)
  }

  split(input: Input<RecordState>): number {
    const { bytes, offset, atEnd } = input
    this.#layout ??= this.#findHeader(input)
    if (!this.#layout) return atEnd ? bytes.length : 0
    while (
      this.#scannedTo - offset < bytes.length &&
      this.#row.scan(bytes, this.#scannedTo - offset, atEnd)
    ) {
      this.#addRow(this.#layout, offset)
      this.#scannedTo = offset + this.#row.next
      this.#release(input, false)
    }
    if (atEnd) {
      this.#close()
      this.#release(input, true)
    }
    this.#held.splice(0, this.#released)
    this.#released = 0
    return ((this.#held[0] ?? this.#open)?.start ?? this.#scannedTo) - offset
  }

  #findHeader({ bytes, atEnd }: Input<RecordState>): Layout | undefined {
    const head = decodeLatin1(bytes, 0, Math.min(bytes.length, MAX_TITLE_BYTES))
    const isAll = atEnd || bytes.length > MAX_TITLE_BYTES
    let start = 0
    const lines = head.split(/[\r\n]/)
    if (!atEnd || bytes.length > MAX_TITLE_BYTES) lines.pop()
    for (const line of lines) {
      start += line.length + 1
      const layout = parseHeader(line)
      if (!layout) continue
      this.#row = new RowScanner(layout.delimiter)
      this.#scannedTo = this.#findFirstRow(bytes.subarray(0, start), layout)
      return layout
    }
    if (!isAll || (bytes.length <= MAX_TITLE_BYTES && head.trim() === '')) return undefined
    const found = quote(head.trimStart().split(/[\r\n]/, 1)[0])
    throw new MarcError(
      'WRONG_FORMAT',
      `expected a header row with the columns ${COLUMNS.join(',')}, found ${found}; other tables cannot be read as MARC`,
    )
  }

  /** A sort that took the header along leaves rows above it, which must not pass for a title. */
  #findFirstRow(upToHeader: Uint8Array, layout: Layout): number {
    const row = this.#row
    for (let at = 0; at < upToHeader.length; at = row.next) {
      row.scan(upToHeader, at, true)
      if (/^\d+$/.test(row.cell(layout.record)) && /^\d/.test(row.cell(layout.field))) return at
    }
    return upToHeader.length
  }

  #addRow(layout: Layout, offset: number): void {
    const row = this.#row
    const number = row.cell(layout.record)
    const tag = row.cell(layout.tag)
    const isEmpty = number === '' && COLUMNS.every((name) => row.cell(layout[name]) === '')
    if (isEmpty && !row.hasBadQuote && (this.#open || row.isBlank())) {
      // What stands in another column is reported with the record above it.
      if (!row.isBlank()) this.#extend(this.#open!, offset)
      else {
        this.#blankRows++
        this.#blankCells += row.cellCount
      }
      return
    }
    // Tables that were joined repeat their header, and not always in the same order.
    if (tag.length === 3 && tag.toLowerCase() === 'tag' && /record$/i.test(number)) {
      const repeated = parseHeader(row.text().replace(/^\xef\xbb\xbf/, ''))
      if (repeated?.delimiter === layout.delimiter) {
        this.#layout = repeated
        this.#close()
        return
      }
    }
    const hasLeader = tag > '999' && isLeaderRow(tag, row.cell(layout.field))
    let group = this.#open
    if (!group || hasLeader || (number !== group.number && number !== '')) {
      // Rows without a leader may be the ones that the record before them lacks, under a mistyped number.
      if (!hasLeader && group && group.missing > 0) this.#addStray(group.number)
      this.#close()
      const missing = hasLeader ? (parseTally(row.cell(layout.code))?.rows ?? 0) : 0
      group = this.#open = {
        number,
        start: this.#scannedTo,
        end: 0,
        layout,
        hasLeader,
        isRetyped: false,
        rows: 0,
        cells: 0,
        missing,
      }
      if (!hasLeader) this.#addStray(number)
    } else group.missing--
    this.#extend(group, offset)
    this.#isRetyped ||= number !== '' && hasLostZeros(tag)
    group.isRetyped = this.#isRetyped
    if (row.hasBadQuote) group.badQuoteAt ??= this.#scannedTo
  }

  #extend(group: Group, offset: number): void {
    const isFirst = group.rows === 0
    group.end = offset + this.#row.next
    group.rows += 1 + (isFirst ? 0 : this.#blankRows)
    group.cells += this.#row.cellCount + (isFirst ? 0 : this.#blankCells)
    this.#blankRows = this.#blankCells = 0
  }

  #addStray(number: string): void {
    if (this.#strays.size < MAX_STRAYS && number.length <= 20) this.#strays.add(number)
  }

  #close(): void {
    if (this.#open) this.#held.push(this.#open)
    this.#open = undefined
  }

  #release(input: Input<RecordState>, atEnd: boolean): void {
    for (; this.#released < this.#held.length; this.#released++) {
      const group = this.#held[this.#released]!
      const isScattered =
        group.missing > 0 && (this.#strays.has(group.number) || this.#strays.size >= MAX_STRAYS)
      if (group.missing > 0 && !isScattered && !atEnd && this.#scannedTo - group.start < this.#lookahead)
        return
      const start = group.start - input.offset
      const end = group.end - input.offset
      const reject = (code: MarcErrorCode, reason: string, line?: number): void =>
        input.reject(start, end, new MarcError(code, reason, { line, rawHeader: headerBytes(group.layout) }))
      if (group.badQuoteAt !== undefined) {
        const reason =
          'expected a quoted cell to end with a quotation mark and a delimiter; inside a cell, write the mark twice'
        reject('MALFORMED', reason, input.lineAt(group.badQuoteAt - input.offset))
      } else if (isScattered) {
        reject(
          'MALFORMED',
          `the rows of record ${quote(group.number)} are not together under one number; ${HOW_TO_SORT}`,
        )
      } else if (!group.hasLeader) {
        reject(
          'INVALID_LEADER',
          `expected an LDR row before these rows of record ${quote(group.number)}; ${HOW_TO_SORT}`,
        )
      } else {
        this.#lookForUtf8(input.bytes, start, end)
        const isLast = atEnd && this.#released === this.#held.length - 1
        const { layout, isRetyped, rows, cells } = group
        const parts = Math.max(rows, cells / CELLS_PER_PART) - SPARE_ROWS
        input.frame(start, end, {
          state: { layout, knowsEncoding: this.knowsEncoding || this.#sawUtf8, isRetyped, parts, isLast },
        })
      }
    }
  }

  #lookForUtf8(bytes: Uint8Array, start: number, end: number): void {
    this.#sawUtf8 ||= isUtf8(bytes, start, end) && bytes.subarray(start, end).some((byte) => byte > 0x7f)
  }
}
