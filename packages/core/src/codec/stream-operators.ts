// The methods of a stream of records. They work on batches, so that only an async callback costs a promise for each record.
import { quote } from '../errors.js'

type Batches<Item> = AsyncGenerator<Item[]>

/** Calls `callback` on each item, and has `collect` put what comes of it in the next batch. */
async function* transformed<Item, Output>(
  batches: Batches<Item>,
  callback: (item: Item) => unknown,
  collect: (output: Output[], result: unknown, item: Item) => void,
): Batches<Output> {
  for await (const batch of batches) {
    let output: Output[] = []
    try {
      for (const item of batch) {
        const result = callback(item)
        if (!isPromise(result)) collect(output, result, item)
        else {
          collect(output, await result, item)
          // Such a callback may be slow or paid for, so it is called no more often than `take` needs.
          if (output.length > 0) yield output
          output = []
        }
      }
    } catch (error) {
      // As in reading, what came before a failure comes out first.
      if (output.length > 0) yield output
      throw error
    }
    if (output.length > 0) yield output
  }
}

export function filtered<Item>(batches: Batches<Item>, test: (item: Item) => unknown): Batches<Item> {
  return transformed<Item, Item>(batches, test, (output, isKept, item) => {
    if (isKept) output.push(item)
  })
}

/**
 * Undefined and [] mean "no record" from a function that makes records, but are values from any other. So
 * they wait until a result shows which kind `change` is.
 */
export async function* mapped<Item>(
  batches: Batches<Item>,
  change: (item: Item) => unknown,
): Batches<unknown> {
  let makesRecords: boolean | undefined
  // In runs, so that dropping millions of records takes no memory.
  const waiting: { isList: boolean; count: number }[] = []

  yield* transformed<Item, unknown>(batches, change, (output, result) => {
    const isList = Array.isArray(result)
    if (makesRecords === undefined) {
      if (result === undefined || (isList && result.length === 0)) {
        const run = waiting.at(-1)
        if (run?.isList === isList) run.count++
        else waiting.push({ isList, count: 1 })
        return
      }
      makesRecords = isList ? result.every(isRecord) : isRecord(result)
      for (const run of makesRecords ? [] : waiting)
        for (let index = 0; index < run.count; index++) output.push(run.isList ? [] : undefined)
    }
    if (!makesRecords) output.push(result)
    else if (isList) for (const record of result) output.push(expectRecord(record))
    else if (result !== undefined) output.push(expectRecord(result))
  })

  if (makesRecords === undefined && waiting.length > 0) {
    warnProgrammer(
      'the function given to map returned nothing for every record, so none is left; if it edits a record, it must also return it',
    )
  }
}

export async function* limited<Item>(batches: Batches<Item>, count: number): Batches<Item> {
  if (count === 0) return void (await batches.return(undefined))
  let wanted = count
  let last: Item[] | undefined
  for await (const batch of batches) {
    if (batch.length >= wanted) {
      last = batch.slice(0, wanted)
      break
    }
    wanted -= batch.length
    yield batch
  }
  // The source is closed by now, even if the caller never asks for more.
  if (last) yield last
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'leader' in value && 'fields' in value
}

function expectRecord(value: unknown): unknown {
  if (isRecord(value)) return value
  throw new TypeError(
    `the function given to map returned records, and then ${quote(value)}; return undefined to drop one`,
  )
}

/** A slip in the program is no fault of the data, so it does not go to `onWarning`. */
function warnProgrammer(message: string): void {
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, 'MarcWarning')
  else console.warn(message)
}
