import type { RecordView } from '@mrrc/core/tools'
import { type Data, type DataType, type Field, makeData, Uint32, Utf8 } from 'apache-arrow'
import { LEADER_PARTS } from '../schema.js'
import { Numbers, TextBuffer, validityOf } from './buffers.js'
import type { Builder, CompactColumn } from './builder.js'
import { recordType } from './record-type.js'

/** A record's rows, whose record-level columns are filled when the batch is taken. */
interface Run {
  id: number
  leader: string
  start: number
  end: number
}

export class LongBuilder implements Builder {
  #runs: Run[] = []
  readonly #tag = new TextBuffer()
  readonly #ind1 = new TextBuffer()
  readonly #ind2 = new TextBuffer()
  readonly #code = new TextBuffer()
  readonly #value = new TextBuffer()
  /** In both, 0 stands for null. */
  readonly #fieldSequence = new Numbers()
  readonly #subfieldSequence = new Numbers()

  get valueCount(): number {
    return this.#fieldSequence.length
  }

  get textBytes(): number {
    return this.#value.byteLength
  }

  add(view: RecordView, fields: readonly number[], id: number): void {
    const start = this.valueCount
    for (const field of fields) {
      const first = view.firstSubfield[field]!
      const end = view.firstSubfield[field + 1]!
      if (first === end) this.#addRow(view, field, -1, 0)
      for (let subfield = first; subfield < end; subfield++)
        this.#addRow(view, field, subfield, subfield - first + 1)
    }
    if (fields.length === 0) {
      for (const column of [this.#tag, this.#ind1, this.#ind2, this.#code, this.#value]) column.addNull()
      this.#fieldSequence.push(0)
      this.#subfieldSequence.push(0)
    }
    this.#runs.push({ id, leader: view.leader, start, end: this.valueCount })
  }

  #addRow(view: RecordView, field: number, subfield: number, position: number): void {
    const { words } = view
    const tagAt = view.tagAt[field]!
    const indicatorsAt = view.indicatorsAt[field]!
    const isSubfield = indicatorsAt >= 0 && subfield >= 0
    this.#tag.add(words, tagAt, tagAt + 3)
    if (indicatorsAt < 0) {
      this.#ind1.addNull()
      this.#ind2.addNull()
    } else {
      this.#ind1.add(words, indicatorsAt, indicatorsAt + 1)
      this.#ind2.add(words, indicatorsAt + 1, indicatorsAt + 2)
    }
    if (isSubfield) this.#code.add(words, view.codeAt[subfield]!, view.valueAt[subfield]!)
    else this.#code.addNull()
    if (subfield >= 0) this.#value.add(words, view.valueAt[subfield]!, view.valueEnd[subfield]!)
    else this.#value.addNull()
    this.#fieldSequence.push(field + 1)
    this.#subfieldSequence.push(isSubfield ? position : 0)
  }

  take(columns: readonly Field[]): Data[] {
    const runs = this.#runs
    const rows = this.valueCount
    const filled = this.#takeRows()
    return columns.map(({ name, type }) => filled.get(name) ?? recordColumn(name, type, runs, rows))
  }

  takeCompact(columns: readonly Field[]): CompactColumn[] {
    const repeats = this.#runs.map(({ start, end }) => end - start)
    const runs = this.#runs.map(({ id, leader }, row) => ({ id, leader, start: row, end: row + 1 }))
    const filled = this.#takeRows()
    return columns.map((field) => {
      const data = filled.get(field.name)
      return data
        ? { field, data }
        : { field, data: recordColumn(field.name, field.type, runs, runs.length), repeats }
    })
  }

  /** Empties the builder, and gives the columns that vary within a record. */
  #takeRows(): Map<string, Data> {
    this.#runs = []
    const text = (name: string, buffer: TextBuffer): [string, Data] => [name, buffer.take(new Utf8())]
    return new Map<string, Data>([
      text('field_tag', this.#tag),
      text('indicator1', this.#ind1),
      text('indicator2', this.#ind2),
      text('subfield_code', this.#code),
      text('subfield_value', this.#value),
      ['field_sequence', positionColumn(this.#fieldSequence.take())],
      ['subfield_sequence', positionColumn(this.#subfieldSequence.take())],
    ])
  }
}

function positionColumn(positions: Int32Array): Data {
  const nullRows: number[] = []
  for (let row = 0; row < positions.length; row++) if (positions[row] === 0) nullRows.push(row)
  const data = new Uint32Array(positions.buffer, 0, positions.length)
  return makeData({ type: new Uint32(), length: data.length, data, ...validityOf(data.length, nullRows) })
}

function recordColumn(name: string, type: DataType, runs: Run[], rows: number): Data {
  const numberAt =
    (at: number) =>
    ({ leader }: Run) =>
      /^\d{5}/.test(leader.slice(at)) ? Number(leader.slice(at, at + 5)) : undefined
  if (name === 'record_id') return repeatNumbers(runs, rows, ({ id }) => id)
  if (name === 'record_length') return repeatNumbers(runs, rows, numberAt(0))
  if (name === 'base_address') return repeatNumbers(runs, rows, numberAt(12))
  if (name === 'record_type') return repeatText(type, runs, rows, 3, recordType)
  const [start, end] = LEADER_PARTS[name] ?? [0, 24]
  return repeatText(type, runs, rows, end - start, (leader) => leader.slice(start, end))
}

function repeatNumbers(runs: Run[], length: number, numberOf: (run: Run) => number | undefined): Data {
  const data = new Uint32Array(length)
  const nullRows: number[] = []
  for (const run of runs) {
    const value = numberOf(run)
    if (value !== undefined) data.fill(value, run.start, run.end)
    else for (let row = run.start; row < run.end; row++) nullRows.push(row)
  }
  return makeData({ type: new Uint32(), length, data, ...validityOf(length, nullRows) })
}

function repeatText(
  type: DataType,
  runs: Run[],
  length: number,
  width: number,
  textOf: (leader: string) => string,
): Data {
  const data = new Uint8Array(length * width)
  for (const { leader, start, end } of runs) {
    const text = textOf(leader)
    const from = start * width
    const to = end * width
    for (let index = 0; index < width; index++) data[from + index] = text.charCodeAt(index)
    if (width === 1) data.fill(data[from]!, from, to)
    else
      for (let done = width; from + done < to; done *= 2)
        data.copyWithin(from + done, from, Math.min(from + done, to - done))
  }
  return makeData({
    type: type as Utf8,
    length,
    nullCount: 0,
    data,
    valueOffsets: evenOffsets(width, length),
  })
}

const offsetsByWidth = new Map<number, Int32Array>()

/** The same for every column of one width, so they are made once. */
function evenOffsets(width: number, length: number): Int32Array {
  let offsets = offsetsByWidth.get(width)
  if (!offsets || offsets.length <= length) {
    offsets = new Int32Array(length + (length >> 2) + 1)
    for (let row = 0; row < offsets.length; row++) offsets[row] = row * width
    offsetsByWidth.set(width, offsets)
  }
  return offsets.subarray(0, length + 1)
}
