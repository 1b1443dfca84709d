import type { MarcRecord } from '../record/marc-record.js'

/** Records as they are read. It can be iterated once; leaving the loop early closes the source. */
export interface RecordStream extends AsyncIterable<MarcRecord> {
  /** The same records in arrays, which saves an `await` for each. */
  batches(): AsyncIterable<MarcRecord[]>
}

export function createRecordStream(batches: AsyncGenerator<MarcRecord[]>): RecordStream {
  let taken = false
  const take = (): AsyncGenerator<MarcRecord[]> => {
    // A second pass would find no records, and say nothing.
    if (taken) throw new TypeError('these records have been read already; open the source again')
    taken = true
    return batches
  }
  return { batches: take, [Symbol.asyncIterator]: () => flatten(take()) }
}

/** Written by hand because an async generator takes three promises for each record. */
function flatten(batches: AsyncGenerator<MarcRecord[]>): AsyncIterator<MarcRecord> {
  let batch: MarcRecord[] = []
  let index = 0
  let refilling: Promise<boolean> | undefined

  const refill = async (): Promise<boolean> => {
    try {
      const result = await batches.next()
      batch = result.done ? [] : result.value
      index = 0
      return !result.done
    } finally {
      refilling = undefined
    }
  }
  const next = (): Promise<IteratorResult<MarcRecord>> => {
    if (index < batch.length) return Promise.resolve({ done: false, value: batch[index++]! })
    refilling ??= refill()
    return refilling.then((more) => (more ? next() : { done: true, value: undefined }))
  }
  return {
    next,
    async return() {
      batch = []
      await batches.return(undefined)
      return { done: true, value: undefined }
    },
  }
}
