// Reads the files of a data set as one table.
import { type AsyncDecoder, type DecodeContext, type Frame, MarcError } from '@mrrc/core'
import type { PartsOptions, TablePart, TableParts } from '@mrrc/core/internal'
import type { Schema } from 'apache-arrow'
import { CutRecords, positionOf } from './cut-records.js'
import { hiveColumnsOf, withHiveColumns } from './hive.js'
import { type LongColumns, type Rows, rebuildLong } from './long-record.js'
import { LongRows } from './long-rows.js'
import { RowSorter } from './row-sorter.js'
import {
  type Batch,
  frameOf,
  inPieces,
  parseTableFrame,
  type Rebuild,
  readBatch,
  type TableReadOptions,
} from './table-reader.js'

type Frames = AsyncGenerator<Frame<Rebuild>[]>

const cutsByReading = new WeakMap<object, CutRecords>()

export function createDataSetDecoder(
  table: TableParts,
  context: DecodeContext,
  options: TableReadOptions & PartsOptions,
): AsyncDecoder<Rebuild> {
  return { frames: () => new DataSetReader(table, context, options).frames(), parse: parseTableFrame }
}

class DataSetReader {
  #rows = new LongRows(false)
  #sorter: RowSorter | undefined
  /** The record_id and position of the table's first row. */
  #firstRow: string | undefined
  #file = ''
  readonly #cuts: CutRecords | undefined

  constructor(
    private readonly table: TableParts,
    private readonly context: DecodeContext,
    private readonly options: TableReadOptions & PartsOptions,
  ) {
    if (!cutsByReading.has(table.reading)) cutsByReading.set(table.reading, new CutRecords())
    this.#cuts = options.tables === 'separate' ? undefined : cutsByReading.get(table.reading)
  }

  async *frames(): Frames {
    try {
      for await (const part of this.table.parts) yield* this.#readPart(part)
      yield* this.#endTable()
    } catch (error) {
      if (error instanceof MarcError && error.code !== 'OUT_OF_ORDER') {
        yield* this.#framesOf(this.#rows.end(false))
        this.#cuts?.endTable(this.#file)
      }
      throw error
    } finally {
      await this.#sorter?.close()
    }
  }

  async *#readPart(part: TablePart): Frames {
    const { context, options } = this
    let isFirst = true
    try {
      const hive = hiveColumnsOf(part.file)
      for await (const each of part.format.batches(part, context, options, [...hive.keys()])) {
        const content = readBatch(
          ...withHiveColumns(...(each as [Schema, Batch]), hive),
          context,
          options.onRecordId,
        )
        if (Array.isArray(content)) {
          if (content.length === 0) continue
          yield* this.#endTable()
          yield* inPieces(content)
        } else {
          if (isFirst) yield* this.#beginPart(content, part, hive.size > 0)
          if (options.sort) {
            this.#sorter ??= new RowSorter(this.table.openScratch)
            await this.#sorter.push(content)
          } else yield* this.#framesOf(this.#rows.push(content))
        }
        isFirst = false
      }
    } catch (error) {
      const { onStranger } = this.table
      if (!(error instanceof MarcError) || !onStranger) throw error
      if (isFirst && error.code === 'WRONG_FORMAT') return onStranger(error, part)
      const rest = error.code === 'OUT_OF_ORDER' ? '' : '; the rest of the table is not read'
      throw new MarcError(
        error.code,
        `in ${part.file ?? 'standard input'}, ${error.reason}${rest}; if each file is a dump of its own, give --tables separate`,
      )
    }
  }

  /** No table has a row twice, so a file that starts where the table did is another dump. */
  async *#beginPart(columns: LongColumns, { file }: TablePart, isPartition: boolean): Frames {
    const firstRow = `${columns.id[0]} ${positionOf({ columns, start: 0, end: 1 })}`
    if (firstRow === this.#firstRow && !isPartition && !this.options.tables) yield* this.#endTable()
    this.#firstRow ??= firstRow
    this.#file = file ?? 'standard input'
    this.#rows.beginPart()
  }

  async *#endTable(): Frames {
    const records = this.#rows.end(true)
    for await (const record of this.#sorter?.records() ?? []) {
      if (records.push(record) >= 256) yield* this.#framesOf(records.splice(0))
    }
    yield* this.#framesOf(records)
    this.#cuts?.endTable(this.#file)
    await this.#sorter?.close()
    this.#sorter = undefined
    this.#firstRow = undefined
    this.#rows = new LongRows(false)
  }

  #framesOf(records: Rows[][]): Iterable<Frame<Rebuild>[]> {
    for (const runs of records) {
      const rows = runs[0]!
      this.#cuts?.add(rows, this.#file)
      this.options.onRecordId?.(rows.columns.id[rows.start]!)
    }
    return inPieces(records.map((runs) => frameOf(() => rebuildLong(runs, this.context))))
  }
}
