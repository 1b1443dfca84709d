import type { Iso2709ReadOptions } from '../iso2709/decode.js'
import { mappingEnding } from './endings.js'
import type { ReadFileOptions } from './files.js'
import type { FileInput } from './input-bytes.js'
import { Pipeline } from './pipeline.js'
import { resolveModule } from './thread-module.js'

export interface MapBatchesOptions<ReadOptions = object> extends ReadFileOptions<ReadOptions> {
  /** How many worker threads run the module; with 1, the calling thread does. Default: one for each core, up to 8. */
  threads?: number
  /** The function's second argument. It is cloned for each thread. */
  data?: unknown
}

/**
 * Calls a module's default export, `(records, data) => result`, on each batch of an input's records, in
 * parallel, and yields the results in order. Results are cloned between threads, so keep them small.
 */
export async function* mapBatches<Result = unknown, ReadOptions = Iso2709ReadOptions>(
  input: FileInput,
  module: string | URL,
  options?: MapBatchesOptions<ReadOptions> & NoInfer<ReadOptions>,
): AsyncGenerator<Result> {
  const { codec: from, threads, data, ...read } = (options ?? {}) as MapBatchesOptions
  const source = resolveModule({ module, data })
  const pipeline = await Pipeline.open([input], { from, read, threads, signal: read.signal })
  const destination = {
    inTurn: await mappingEnding(source),
    ahead: { plan: { kind: 'map', source } },
  } as const
  for await (const results of pipeline.run(destination)) yield* results as Result[]
}
