import { quote } from '../errors.js'
import type { RecordData } from '../record/field.js'
import type { MarcRecord } from '../record/marc-record.js'
import { filtered, limited, mapped } from './stream-operators.js'

type RecordsIn<Result> = Result extends readonly (infer Each)[] ? Each : Exclude<Result, undefined>

/** A function that returns records may return several or none. Other results are kept as they are. */
type Mapped<Result> = [Result] extends [RecordData | readonly RecordData[] | undefined]
  ? RecordsIn<Result>
  : Result

/**
 * Records as they are read, or what `map` made of them. It can be iterated once; leaving the loop early closes
 * the source. A callback may be async, and is then awaited before the next call.
 */
export interface RecordStream<Item = MarcRecord> extends AsyncIterable<Item> {
  /** The same records in arrays, which saves an `await` for each. */
  batches(): AsyncIterable<Item[]>
  /** `change` returns a record, several, or undefined for none; or else any value, one for each record. */
  map<Result>(change: (item: Item) => Result): RecordStream<Mapped<Awaited<Result>>>
  filter<Kept extends Item>(test: (item: Item) => item is Kept): RecordStream<Kept>
  filter(test: (item: Item) => unknown): RecordStream<Item>
  /** The first `count`, after which the source is closed. */
  take(count: number): RecordStream<Item>
  toArray(): Promise<Item[]>
}

export function createRecordStream<Item>(batches: AsyncGenerator<Item[]>): RecordStream<Item> {
  let isClaimed = false
  const claim = (): AsyncGenerator<Item[]> => {
    // A second pass would find no records, and say nothing.
    if (isClaimed) throw new TypeError('these records have been read already; open the source again')
    isClaimed = true
    return batches
  }
  return {
    batches: claim,
    [Symbol.asyncIterator]: () => flatten(claim()),
    map<Result>(change: (item: Item) => Result) {
      expectFunction('map', change)
      return createRecordStream(mapped(claim(), change) as AsyncGenerator<Mapped<Awaited<Result>>[]>)
    },
    filter(test: (item: Item) => unknown) {
      expectFunction('filter', test)
      return createRecordStream(filtered(claim(), test))
    },
    take(count) {
      if (!(count >= 0 && (Number.isInteger(count) || count === Infinity)))
        throw new TypeError(`take needs a whole number, 0 or more; found ${quote(count)}`)
      return createRecordStream(limited(claim(), count))
    },
    async toArray() {
      const items: Item[] = []
      for await (const batch of claim()) for (const item of batch) items.push(item)
      return items
    },
  }
}

function expectFunction(method: string, callback: unknown): void {
  if (typeof callback !== 'function')
    throw new TypeError(`${method} needs a function; found ${quote(callback)}`)
}

/** Written by hand because an async generator takes three promises for each record. */
function flatten<Item>(batches: AsyncGenerator<Item[]>): AsyncIterator<Item> {
  let batch: Item[] = []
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
  const next = (): Promise<IteratorResult<Item>> => {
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
