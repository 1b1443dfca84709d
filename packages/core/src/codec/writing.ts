import type { CodecOptions } from '../context/options.js'
import { quote } from '../errors.js'
import type { RecordData } from '../record/field.js'
import { deliverTo, locate, type Problem } from './problem.js'
import { createRecordStream, type RecordStream } from './record-stream.js'
import type { RecordWriter } from './record-writer.js'

export type RecordSource = Iterable<RecordData> | AsyncIterable<RecordData>

export interface WriteCounts {
  /** Records written. */
  records: number
  /** Records that the output refused, each of which went to `onError`. */
  rejected: number
}

export const CHUNK_BYTES = 256 * 1024

export function expectRecords(records: unknown, allowAsync: boolean): void {
  const isObject = typeof records === 'object' && records !== null && !ArrayBuffer.isView(records)
  if (isObject && (Symbol.iterator in records || (allowAsync && Symbol.asyncIterator in records))) return
  const hint = isObject && Symbol.asyncIterator in records ? '; use write for an async source' : ''
  throw new TypeError(`expected an iterable of records, such as [record]; found ${quote(records)}${hint}`)
}

/** Starts the output, and returns a function that numbers and writes each record. */
export function begin(writer: RecordWriter, options: CodecOptions): (record: RecordData) => void {
  const deliver = deliverTo(options)
  let recordNumber = 0
  const report = (problem: Problem): void => deliver(locate(problem, { recordNumber }))
  writer.start()
  return (record) => {
    recordNumber++
    writer.write(record, report)
  }
}

export function encodeAll(
  writer: RecordWriter,
  records: Iterable<RecordData>,
  options: CodecOptions,
): Uint8Array {
  const write = begin(writer, options)
  for (const record of records) write(record)
  writer.end()
  return writer.out.take()
}

/** If the source fails, the ending is never written, so the output cannot pass for a whole file. */
export async function* writeChunks(
  writer: RecordWriter,
  records: RecordSource,
  options: CodecOptions,
  ready: (() => Promise<void>) | undefined,
): AsyncGenerator<Uint8Array> {
  await ready?.()
  const write = begin(writer, options)
  for await (const batch of batchesOf(records)) {
    for (const record of batch) {
      options.signal?.throwIfAborted()
      write(record)
      if (writer.out.length >= CHUNK_BYTES) yield writer.out.take()
    }
  }
  options.signal?.throwIfAborted()
  writer.end()
  if (writer.out.length > 0) yield writer.out.take()
}

async function* batchesOf(records: RecordSource): AsyncGenerator<Iterable<RecordData>> {
  if (Symbol.iterator in records) yield records
  else if ('batches' in records) yield* (records as RecordStream).batches()
  else for await (const record of records) yield [record]
}

/** The same records, as quick to go through, telling `onPassed` how many have been taken. */
export function counting(records: RecordSource, onPassed: (count: number) => void): RecordSource {
  function* each(list: Iterable<RecordData>): Generator<RecordData> {
    for (const record of list) {
      onPassed(1)
      yield record
    }
  }
  async function* inBatches(): AsyncGenerator<RecordData[]> {
    for await (const batch of batchesOf(records)) {
      const list = Array.isArray(batch) ? batch : [...batch]
      onPassed(list.length)
      yield list
    }
  }
  return Symbol.iterator in records ? each(records) : createRecordStream(inBatches())
}

/** The same options, with an `onError` that counts too, if they have one. */
export function countingErrors<Options extends CodecOptions>(options: Options, counts: WriteCounts): Options {
  const { onError } = options
  if (!onError) return options
  return {
    ...options,
    onError(error) {
      counts.rejected++
      onError(error)
    },
  }
}
