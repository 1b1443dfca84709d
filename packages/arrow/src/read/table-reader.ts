import { type DecodeContext, type Frame, MarcError, type RecordData } from '@mrrc/core'
import { type Data, DataType, type Schema } from 'apache-arrow'
import { type Layout, MAIN_COLUMNS, VERSION, VERSION_KEY } from '../schema.js'
import { NULL, numberColumn } from './columns.js'
import { type LongColumns, type Rows, rebuildLong } from './long-record.js'
import { LongRows, readLongColumns } from './long-rows.js'
import { readNestedColumns, rebuildNested } from './nested-record.js'

export interface TableReadOptions {
  /** Puts the rows in order: on disk in the functions for files, and else in memory. `decode` and `fromTable` always do. */
  sort?: boolean
  /** Gets the `record_id` of each record in turn, rejected or not, or -1 where it has none. */
  onRecordId?: (id: number) => void
}

/** Columns in the order of their schema. */
export interface Batch {
  length: number
  children: Data[]
}

/** A table's records have no bytes of their own, so the state of each frame is the means to rebuild one. */
export type Rebuild = () => RecordData

const NO_BYTES = new Uint8Array(0)

export const parseTableFrame = ({ state }: Frame<Rebuild>): RecordData => state()

/** Finds the layout by its columns, since other tools drop the metadata that names it. */
export function layoutOf(columns: readonly string[], version: string | undefined): Layout {
  if (version !== undefined && version !== VERSION) {
    throw new MarcError(
      'UNSUPPORTED',
      `the table has layout version ${version}, and this release reads ${VERSION}; upgrade @mrrc`,
    )
  }
  const layout = columns.includes('fields') ? 'nested' : 'long'
  const missing = MAIN_COLUMNS[layout].filter((name) => !columns.includes(name))
  if (missing.length === 0) return layout
  throw new MarcError(
    'WRONG_FORMAT',
    `the table does not hold whole MARC records: it lacks the columns ${missing.join(', ')}`,
  )
}

export function layoutOfSchema({ fields, metadata }: Schema, given: string[] = []): Layout {
  return layoutOf([...fields.map(({ name }) => name), ...given], metadata.get(VERSION_KEY))
}

/** The rows of the long layout, or else a frame for each record. */
export function readBatch(
  schema: Schema,
  { length, children }: Batch,
  context: DecodeContext,
  onRecordId: TableReadOptions['onRecordId'],
): LongColumns | Frame<Rebuild>[] {
  const names = schema.fields.map(({ name }) => name)
  const layout = layoutOfSchema(schema)
  const column = (name: string): Data => children[names.indexOf(name)]!
  // Nothing is allocated for a declared length that no buffer backs. A column of nulls has no buffer.
  const key = column(layout === 'long' ? 'record_id' : 'fields')
  if (length < 0 || length > (key.valueOffsets ?? key.values ?? NO_BYTES).length) {
    throw new MarcError('MALFORMED', `a batch declares ${length} rows, more than it holds`)
  }
  if (length === 0) return []
  if (layout === 'long') return readLongColumns(column, length)
  const columns = readNestedColumns(column, length)
  if (onRecordId) {
    const ids = DataType.isInt(column('record_id')?.type)
      ? numberColumn(column('record_id'), length, 'record_id')
      : []
    for (let row = 0; row < length; row++) onRecordId(ids[row] ?? NULL)
  }
  return Array.from({ length }, (_, row) => frameOf(() => rebuildNested(columns, row, context)))
}

/** Turns the batches of a table into a frame for each record. */
export class TableReader {
  readonly #rows: LongRows
  readonly #onRecordId: TableReadOptions['onRecordId']

  constructor(
    private readonly context: DecodeContext,
    { sort, onRecordId }: TableReadOptions,
  ) {
    this.#onRecordId = onRecordId
    this.#rows = new LongRows(sort === true)
  }

  push(schema: Schema, batch: Batch): Frame<Rebuild>[] {
    const content = readBatch(schema, batch, this.context, this.#onRecordId)
    return Array.isArray(content) ? content : this.#longFrames(this.#rows.push(content))
  }

  /** The records still held. After `fault`, only those that are known to be whole. */
  end(fault?: unknown): Frame<Rebuild>[] {
    if (fault !== undefined && (!(fault instanceof MarcError) || fault.code === 'OUT_OF_ORDER')) return []
    return this.#longFrames(this.#rows.end(fault === undefined))
  }

  #longFrames(records: Rows[][]): Frame<Rebuild>[] {
    if (this.#onRecordId) for (const [first] of records) this.#onRecordId(first!.columns.id[first!.start]!)
    return records.map((runs) => frameOf(() => rebuildLong(runs, this.context)))
  }
}

export function frameOf(state: Rebuild): Frame<Rebuild> {
  return { bytes: NO_BYTES, start: 0, end: 0, state }
}

/** The frames of a table whose batches arrive one by one. */
export async function* tableFrames(
  batches: AsyncIterable<[Schema, Batch]>,
  context: DecodeContext,
  options: TableReadOptions,
): AsyncGenerator<Frame<Rebuild>[]> {
  const reader = new TableReader(context, options)
  try {
    for await (const [schema, batch] of batches) yield* inPieces(reader.push(schema, batch))
  } catch (error) {
    yield* inPieces(reader.end(error))
    throw error
  }
  yield* inPieces(reader.end())
}

/** Each piece becomes one array of records, and small arrays die young. */
export function* inPieces<Item>(items: Item[]): Generator<Item[]> {
  for (let at = 0; at < items.length; at += 256) yield items.slice(at, at + 256)
}
