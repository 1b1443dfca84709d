import { pathToFileURL } from 'node:url'
import { frameSource } from '../codec/reading.js'
import { RecordReader } from '../codec/record-reader.js'
import type { Iso2709ReadOptions } from '../iso2709/decode.js'
import { importBatchFunction, mapBatch, type Outcome } from './batch.js'
import { BATCH_BYTES, inBatches } from './batching.js'
import type { ReadFileOptions } from './files.js'
import { type FileInput, openInput } from './input.js'
import { referTo } from './messages.js'
import { Pool, SMALL_INPUT_BYTES, threadCount } from './pool.js'

export interface MapBatchesOptions<ReadOptions = object> extends ReadFileOptions<ReadOptions> {
  /** How many worker threads run the module; with 1, the calling thread does. Default: one for each core, up to 8. */
  threads?: number
  /** The function's second argument. It is cloned for each thread. */
  data?: unknown
}

const TASKS_PER_WORKER = 3

/**
 * Calls a module's default export, `(records, data) => result`, on each batch of an input's records, in
 * parallel, and yields the results in order. Results are cloned between threads, so keep them small.
 */
export async function* mapBatches<Result = unknown, ReadOptions = Iso2709ReadOptions>(
  input: FileInput,
  module: string | URL,
  options?: MapBatchesOptions<ReadOptions> & NoInfer<ReadOptions>,
): AsyncGenerator<Result> {
  const { codec: choice, threads: requested, data, ...shared } = (options ?? {}) as MapBatchesOptions
  const threads = threadCount(requested)
  const url =
    module instanceof URL || /^(?:file|data):/.test(module) ? String(module) : pathToFileURL(module).href
  const { report, format, options: readOptions, close, ...source } = await openInput(input, choice, shared)
  const queue: Promise<Outcome<Result[]>>[] = []
  let pool: Pool | undefined

  async function finish(): Promise<Result[]> {
    const { problems, value } = await queue.shift()!
    readOptions.signal?.throwIfAborted()
    for (const problem of problems) report(problem)
    return value
  }

  try {
    const reader = new RecordReader(format, readOptions)
    const reference = threads > 1 ? referTo(format, 'parse', readOptions) : undefined
    const apply = await importBatchFunction<Result>(url)
    let bytesSeen = 0
    for await (const batch of inBatches(frameSource(reader, source, BATCH_BYTES), BATCH_BYTES)) {
      bytesSeen += batch.byteCount
      if (reference && bytesSeen > SMALL_INPUT_BYTES) {
        pool ??= new Pool(threads, { kind: 'map', module: url, data })
        queue.push(pool.run(batch, reference))
      } else queue.push(mapBatch(batch, reader, (records) => apply(records, data)))
      if (!pool || queue.length >= threads * TASKS_PER_WORKER) yield* await finish()
    }
    while (queue.length > 0) yield* await finish()
  } finally {
    await Promise.all([pool?.close(), close()])
  }
}
