// The endings that need to know nothing of earlier batches, so that any thread can have one.
import type { AnyFormat } from '../codec/async-format.js'
import { RecordWriter } from '../codec/record-writer.js'
import type { Collector } from '../codec/step.js'
import type { CodecOptions } from '../context/options.js'
import type { MarcRecord } from '../record/marc-record.js'
import type { Ending, Passage } from './station.js'
import { importDefault, type ThreadModule } from './thread-module.js'

export interface Encoded {
  /** The encoder's output, or its sealed blocks. */
  parts: Uint8Array[]
  areBlocks: boolean
  /** How many records it took to come before, if the output depends on that. */
  assumedIndex: number | undefined
}

export function writeWith(writer: RecordWriter, record: MarcRecord, passage: Passage): void {
  // Checking again would only repeat the reader's warnings.
  const isChecked =
    passage.isAsRead &&
    (writer.context.strictness !== 'strict' || passage.source.reader.context.strictness === 'strict')
  writer.write(record, passage.report, isChecked)
}

export function encodingEnding(format: AnyFormat, options: CodecOptions): Ending<Encoded> {
  const writer = new RecordWriter(format, options)
  const blocks: Uint8Array[] = []
  let firstIndex = 0
  writer.onBlock = (block) => blocks.push(block)
  return {
    begin(writtenBefore) {
      writer.context.written = firstIndex = writtenBefore
      writer.context.usedIndex = false
    },
    add: (record, passage) => writeWith(writer, record, passage),
    take() {
      writer.seal()
      const areBlocks = blocks.length > 0
      const parts = areBlocks ? blocks.splice(0) : [writer.handOver()]
      return { parts, areBlocks, assumedIndex: writer.context.usedIndex ? firstIndex : undefined }
    },
  }
}

export async function collectingEnding(source: ThreadModule): Promise<Ending<unknown>> {
  const create = await importDefault<(data: unknown) => Collector<unknown>>(source, '(data) => collector')
  return create(source.data)
}

/** Its value is empty if the batch has no good record, so that a user's function never sees an empty list. */
export async function mappingEnding(source: ThreadModule): Promise<Ending<Promise<unknown[]>>> {
  type BatchFunction = (records: MarcRecord[], data: unknown) => unknown
  const apply = await importDefault<BatchFunction>(source, '(records, data) => result')
  const records: MarcRecord[] = []
  return {
    add: (record) => void records.push(record),
    take: async () => (records.length > 0 ? [await apply(records.splice(0), source.data)] : []),
  }
}
