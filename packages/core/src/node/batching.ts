import { type Entry, isRecord } from '../codec/framer.js'

/** The unit of work of the pipeline. */
export interface Batch {
  entries: Entry[]
  /** How many records of the same input come before it. */
  recordsBefore: number
  /** How many records it has, good or bad. */
  recordCount: number
  byteCount: number
}

export const BATCH_BYTES = 512 * 1024
/** What a record is taken to weigh where its frame has no bytes of its own. */
const TYPICAL_RECORD_BYTES = 2048

/** Groups entries into batches of about `size` bytes. The cuts depend on the records, not on the chunks. */
export async function* inBatches(frames: AsyncIterable<Entry[]>, size: number): AsyncGenerator<Batch> {
  let batch: Batch = { entries: [], recordsBefore: 0, recordCount: 0, byteCount: 0 }
  for await (const entries of frames) {
    for (const entry of entries) {
      batch.entries.push(entry)
      if (isRecord(entry)) batch.recordCount += entry.passed ?? 1
      batch.byteCount += entry.end - entry.start || TYPICAL_RECORD_BYTES
      if (batch.byteCount < size) continue
      yield batch
      batch = {
        entries: [],
        recordsBefore: batch.recordsBefore + batch.recordCount,
        recordCount: 0,
        byteCount: 0,
      }
    }
  }
  if (batch.entries.length > 0) yield batch
}
