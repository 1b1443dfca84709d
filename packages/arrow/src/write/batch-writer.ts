import { type EncodeContext, MarcError, type MarcRecord } from '@mrrc/core'
import { decodeLatin1, quote, type RecordView, viewRecord } from '@mrrc/core/tools'
import { RecordBatchStreamWriter, type Schema } from 'apache-arrow'
import { schemaFor, type TableOptions } from '../schema.js'
import type { Builder, CompactColumn } from './builder.js'
import { LongBuilder } from './long.js'
import { NestedBuilder } from './nested.js'
import { streamOf } from './streams.js'

const HIGHEST_ID = 2 ** 32 - 1
const MOST_TEXT_BYTES = 16 * 2 ** 20

/** Gathers records into batches. No record is split between two. */
export class BatchWriter {
  readonly schema: Schema
  readonly #builder: Builder
  readonly #isWanted: ((tag: string) => boolean) | undefined
  readonly #firstId: number
  readonly #lastId: number

  /** A batch is full at about `batchRows` rows of the long layout. */
  constructor(
    private readonly context: EncodeContext,
    options: TableOptions,
    private readonly batchRows: number,
  ) {
    this.schema = schemaFor(options)
    this.#builder = options.layout === 'nested' ? new NestedBuilder() : new LongBuilder()
    this.#isWanted = options.tags && tagTest(options.tags)
    this.#firstId = expectId('firstRecordId', options.firstRecordId ?? 1)
    this.#lastId = expectId('lastRecordId', options.lastRecordId ?? HIGHEST_ID)
  }

  add(record: MarcRecord): void {
    const id = this.#firstId + this.context.index
    if (id > this.#lastId)
      throw new MarcError(
        'LIMIT_EXCEEDED',
        `record_id would pass ${this.#lastId}, the last that this table may use`,
      )
    const view = viewRecord(record)
    this.#builder.add(view, this.#wantedFields(view), id)
  }

  isFull(): boolean {
    return this.#builder.valueCount >= this.batchRows || this.#builder.textBytes >= MOST_TEXT_BYTES
  }

  /** The records added since the last call, as a whole IPC stream: the schema, one batch and the end. */
  takeStream(): Uint8Array {
    const { fields, metadata } = this.schema
    return streamOf(fields, this.#builder.take(fields), metadata)
  }

  /** In place of `takeStream`, for a container that stores runs. Undefined if the layout has none. */
  takeCompact(): CompactColumn[] | undefined {
    return this.#builder.takeCompact?.(this.schema.fields)
  }

  /** An IPC stream with the schema and no batch. */
  emptyStream(): Uint8Array {
    return new RecordBatchStreamWriter().reset(undefined, this.schema).finish().toUint8Array(true)
  }

  #wantedFields({ fieldCount, bytes, tagAt }: RecordView): number[] {
    const fields: number[] = []
    for (let field = 0; field < fieldCount; field++) {
      if (!this.#isWanted || this.#isWanted(decodeLatin1(bytes, tagAt[field]!, tagAt[field]! + 3)))
        fields.push(field)
    }
    return fields
  }
}

function expectId(name: string, id: number): number {
  if (Number.isInteger(id) && id >= 1 && id <= HIGHEST_ID) return id
  throw new TypeError(`${name} must be a whole number from 1 to ${HIGHEST_ID}; found ${quote(id)}`)
}

function tagTest(patterns: readonly string[]): (tag: string) => boolean {
  const wrong = Array.isArray(patterns)
    ? patterns.find((pattern) => typeof pattern !== 'string' || !/^[\w.]{3}$/.test(pattern))
    : patterns
  if (wrong !== undefined)
    throw new TypeError(`tags must be a list of tags such as "245" or "6XX"; found ${quote(wrong)}`)
  const pattern = new RegExp(`^(?:${patterns.join('|').replace(/x/gi, '.')})$`)
  return (tag) => pattern.test(tag)
}
