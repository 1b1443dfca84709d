// Some rows and columns of the long layout, as lines of delimited text with no quoting.
import type { Collector, MarcRecord } from '@mrrc/core'
import { viewRecord } from '@mrrc/core/tools'
import type { Needs } from './needs.js'

/** The cells of a line after `record_id`, in order. */
export const FIELD_COLUMNS = [
  'field_tag',
  'indicator1',
  'indicator2',
  'subfield_code',
  'subfield_value',
  'field_sequence',
  'subfield_sequence',
]
export const DELIMITER = 0x1f
/** Alone it is null. Before a digit, it stands for that member of `ESCAPED`. */
export const ESCAPE = 0x1e
export const ESCAPED = [ESCAPE, DELIMITER, 0x0a, 0x0d, 0x00]

const NONE = -1
const LEADER_LENGTH = 24
const ENTRY_LENGTH = 12
/** More than a line needs beside its code and value. */
const LINE_ROOM = 64

export class RowCollector implements Collector<Uint8Array> {
  records = 0
  hasEscapes = false
  longestLine = 0
  #out = new Uint8Array(2 ** 16)
  #end = 0
  /** A bit for each of `FIELD_COLUMNS` that is written. */
  readonly #cells: number
  readonly #tags: number[] | undefined
  readonly #codes: Uint8Array[] | undefined

  constructor(columns: string[], { tags, codes }: Needs) {
    this.#cells = columns.reduce((bits, name) => bits | (1 << FIELD_COLUMNS.indexOf(name)), 0)
    this.#tags = tags?.map((tag) => tagAt(Buffer.from(tag), 0))
    this.#codes = codes?.map((code) => Buffer.from(code))
  }

  add(record: MarcRecord): void {
    const view = viewRecord(record)
    const { bytes, firstSubfield, codeAt, valueAt, valueEnd } = view
    this.records++
    if (view.fieldCount === 0) this.#row(bytes, NONE, NONE, NONE, NONE, NONE, 0, 0)
    for (let field = 0; field < view.fieldCount; field++) {
      const tag = view.tagAt[field]!
      if (!this.#wantsTag(bytes, tag)) continue
      const indicators = view.indicatorsAt[field]!
      const first = firstSubfield[field]!
      const end = firstSubfield[field + 1]!
      if (first === end) this.#row(bytes, tag, indicators, NONE, NONE, NONE, field + 1, 0)
      for (let at = first; at < end; at++) {
        const code = indicators < 0 ? NONE : codeAt[at]!
        const position = indicators < 0 ? 0 : at - first + 1
        this.#row(bytes, tag, indicators, code, valueAt[at]!, valueEnd[at]!, field + 1, position)
      }
    }
  }

  addRun(run: Uint8Array): void {
    for (let start = 0; start < run.length; start += numberAt(run, start, 5)) {
      const base = start + numberAt(run, start + 12, 5)
      let field = 0
      this.records++
      for (let entry = start + LEADER_LENGTH; entry + 1 < base; entry += ENTRY_LENGTH) {
        field++
        if (!this.#wantsTag(run, entry)) continue
        const from = base + numberAt(run, entry + 7, 5)
        this.#storedField(run, entry, from, from + numberAt(run, entry + 3, 4) - 1, field)
      }
      if (field === 0) this.#row(run, NONE, NONE, NONE, NONE, NONE, 0, 0)
    }
  }

  take(): Uint8Array {
    const lines = this.#out.slice(0, this.#end)
    this.#end = 0
    return lines
  }

  #wantsTag(bytes: Uint8Array, at: number): boolean {
    if (!this.#tags) return true
    const tag = tagAt(bytes, at)
    for (let index = 0; index < this.#tags.length; index++) if (this.#tags[index] === tag) return true
    return false
  }

  #wantsCode(bytes: Uint8Array, at: number): boolean {
    if (!this.#codes) return true
    // The first byte is enough, since DuckDB still applies the query's own conditions.
    for (const code of this.#codes) if (at >= 0 && code[0] === bytes[at]) return true
    return false
  }

  #storedField(run: Uint8Array, tag: number, start: number, end: number, field: number): void {
    // In a sound record, only a control field has no subfields.
    if (end - start <= 2 || run[start + 2] !== DELIMITER) {
      this.#row(run, tag, NONE, NONE, start, end, field, 0)
      return
    }
    for (let at = start + 2, position = 1; at < end; position++) {
      let next = at + 2
      while (next < end && run[next] !== DELIMITER) next++
      this.#row(run, tag, start, at + 1, at + 2, next, field, position)
      at = next
    }
  }

  /** Takes places in `bytes`, negative for null, and then two positions, 0 for null. */
  #row(
    bytes: Uint8Array,
    tag: number,
    indicators: number,
    code: number,
    value: number,
    end: number,
    field: number,
    subfield: number,
  ): void {
    if (!this.#wantsCode(bytes, code)) return
    const start = this.#end
    const most = start + (end - value) * 2 + LINE_ROOM
    if (most > this.#out.length) {
      const larger = new Uint8Array(most * 2)
      larger.set(this.#out)
      this.#out = larger
    }
    const cells = this.#cells
    this.#number(this.records)
    if (cells & 1) this.#text(bytes, tag, tag + 3)
    if (cells & 2) this.#text(bytes, indicators, indicators + 1)
    if (cells & 4) this.#text(bytes, indicators < 0 ? NONE : indicators + 1, indicators + 2)
    if (cells & 8) this.#text(bytes, code, value)
    if (cells & 16) this.#text(bytes, value, end)
    if (cells & 32) this.#number(field)
    if (cells & 64) this.#number(subfield)
    this.#out[this.#end - 1] = 0x0a
    if (this.#end - start > this.longestLine) this.longestLine = this.#end - start
  }

  #text(bytes: Uint8Array, start: number, end: number): void {
    const out = this.#out
    let to = this.#end
    if (start < 0) out[to++] = ESCAPE
    else
      for (let at = start; at < end; at++) {
        const byte = bytes[at]!
        if (byte >= 0x20 || !ESCAPED.includes(byte)) out[to++] = byte
        else {
          out[to++] = ESCAPE
          out[to++] = 0x30 + ESCAPED.indexOf(byte)
          this.hasEscapes = true
        }
      }
    out[to] = DELIMITER
    this.#end = to + 1
  }

  #number(value: number): void {
    const out = this.#out
    let end = this.#end + 1
    for (let limit = 10; limit <= value; limit *= 10) end++
    out[end - 1] = ESCAPE
    for (let rest = value, at = end; rest > 0; rest = (rest / 10) >>> 0) out[--at] = 0x30 + (rest % 10)
    out[end] = DELIMITER
    this.#end = end + 1
  }
}

function tagAt(bytes: Uint8Array, at: number): number {
  return bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16)
}

function numberAt(bytes: Uint8Array, start: number, digits: number): number {
  let value = 0
  for (let at = start; at < start + digits; at++) value = value * 10 + (bytes[at]! & 0x0f)
  return value
}
