import type { MarcRecord } from '../record/marc-record.js'
import type { AsyncInput } from './async-format.js'
import { asyncEntries } from './async-frames.js'
import type { Decoder } from './format.js'
import { type Entry, Framer } from './framer.js'
import type { ProblemSink } from './problem.js'
import type { RecordReader } from './record-reader.js'
import { slices } from './source.js'

/** Small enough that the fields of a batch die young, which halves the cost of collecting them. */
const BATCH_BYTES = 64 * 1024

export function decodeAll(reader: RecordReader, bytes: Uint8Array, report: ProblemSink): MarcRecord[] {
  const framer = new Framer(reader.decoder as Decoder<unknown>, reader.context.limits)
  const records: MarcRecord[] = []
  for (const chunk of [...slices(bytes, BATCH_BYTES), undefined]) {
    for (const entries of framer.push(chunk)) readInto(records, reader, entries, report)
  }
  return records
}

/** Finds the records in a source, without parsing them. */
export function frameSource(
  reader: RecordReader,
  input: AsyncInput,
  sliceBytes: number = BATCH_BYTES,
  takesRuns = false,
): AsyncGenerator<Entry[]> {
  const { decoder, context } = reader
  if ('frames' in decoder) return asyncEntries(decoder, input)
  return splitChunks(new Framer(decoder, context.limits, takesRuns), input.chunks, sliceBytes)
}

async function* splitChunks(
  framer: Framer,
  chunks: AsyncIterable<Uint8Array>,
  sliceBytes: number,
): AsyncGenerator<Entry[]> {
  try {
    for await (const chunk of chunks) {
      for (const slice of slices(chunk, sliceBytes)) {
        for (const entries of framer.push(slice)) yield entries
        if (framer.stopped) return
      }
    }
  } catch (error) {
    yield* framer.fail(error)
  }
  yield* framer.push(undefined)
}

export async function* readBatches(
  reader: RecordReader,
  frames: AsyncIterable<Entry[]>,
  report: ProblemSink,
  signal: AbortSignal | undefined,
): AsyncGenerator<MarcRecord[]> {
  signal?.throwIfAborted()
  for await (const entries of frames) {
    signal?.throwIfAborted()
    const records: MarcRecord[] = []
    try {
      readInto(records, reader, entries, report)
    } catch (error) {
      // The records before a bad one come out first, as they would from smaller chunks.
      if (records.length > 0) yield records
      throw error
    }
    if (records.length > 0) yield records
  }
}

function readInto(records: MarcRecord[], reader: RecordReader, entries: Entry[], report: ProblemSink): void {
  for (const entry of entries) {
    const record = reader.read(entry, report)
    if (record) records.push(record)
  }
}
