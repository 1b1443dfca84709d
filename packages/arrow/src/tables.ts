// Records to and from the objects of apache-arrow, under the same error policy as the codec.
import {
  type CodecOptions,
  type Decoder,
  defineAsyncCodec,
  defineCodec,
  type MarcRecord,
  type RecordData,
  type RecordSource,
  type RecordStream,
} from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { type RecordBatch, RecordBatchReader, type Schema, type Table, tableFromIPC } from 'apache-arrow'
import { arrow } from './codec.js'
import { createEncoder } from './ipc/encode.js'
import {
  type Batch,
  layoutOfSchema,
  parseTableFrame,
  type Rebuild,
  TableReader,
  type TableReadOptions,
  tableFrames,
} from './read/table-reader.js'
import type { TableOptions } from './schema.js'

const NO_BYTES = new Uint8Array(0)
const IN_MEMORY = { name: 'arrow-table', mediaType: '', extensions: [], encoder: createEncoder }

export function toTable(records: Iterable<RecordData>, options?: CodecOptions & TableOptions): Table {
  return tableFromIPC(arrow.encode(records, { ...options, ipc: 'stream' }))
}

/** Holds one batch in memory at a time. */
export async function* toRecordBatches(
  records: RecordSource,
  options?: CodecOptions & TableOptions,
): AsyncGenerator<RecordBatch> {
  const stream = arrow.write(records, { ...options, ipc: 'stream' })
  for await (const batch of await RecordBatchReader.from(stream)) if (batch.numRows > 0) yield batch
}

/** Rebuilds records from a table in either layout, whatever the order of its rows. */
export function fromTable(table: Table, options?: CodecOptions): MarcRecord[] {
  if (!Array.isArray(table?.batches)) throw new TypeError(`expected an Arrow Table, found ${quote(table)}`)
  const codec = defineCodec({
    ...IN_MEMORY,
    decoder: (context): Decoder<Rebuild> => ({
      parse: parseTableFrame,
      split(input) {
        layoutOfSchema(table.schema)
        const reader = new TableReader(context, { sort: true })
        const frames = [
          ...table.batches.flatMap((batch) => reader.push(batch.schema, batch.data)),
          ...reader.end(),
        ]
        for (const frame of frames) input.frame(0, 0, frame)
        return 0
      },
    }),
  })
  return codec.decode(NO_BYTES, options)
}

/** Rebuilds records from batches whose rows are in order. */
export function fromRecordBatches(
  batches: Iterable<RecordBatch> | AsyncIterable<RecordBatch>,
  options?: CodecOptions & TableReadOptions,
): RecordStream {
  async function* withSchemas(): AsyncGenerator<[Schema, Batch]> {
    for await (const batch of batches) yield [batch.schema, batch.data]
  }
  const codec = defineAsyncCodec({
    ...IN_MEMORY,
    decoder: (context, settings: TableReadOptions) => ({
      frames: () => tableFrames(withSchemas(), context, settings),
      parse: parseTableFrame,
    }),
  })
  return codec.read(NO_BYTES, options)
}
