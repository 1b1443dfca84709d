import type { Collector } from '../codec/step.js'
import type { Iso2709ReadOptions } from '../iso2709/decode.js'
import { collectingEnding } from './endings.js'
import type { FileInput } from './input-bytes.js'
import { Pipeline } from './pipeline.js'
import type { PipelineOptions } from './pipeline-options.js'
import type { Ending } from './station.js'
import { resolveModule, type ThreadModule } from './thread-module.js'

/**
 * As `convertRecords`, but the records end in a collector, and its result for each batch is yielded in order.
 * A module's default export is `(data) => Collector`. Its results are cloned, but a `Uint8Array` is moved.
 */
export async function* collectRecords<Result = unknown, ReadOptions = Iso2709ReadOptions>(
  inputs: FileInput | FileInput[],
  collector: Collector<Result> | ThreadModule,
  options: PipelineOptions<ReadOptions> = {},
): AsyncGenerator<Result> {
  const pipeline = await Pipeline.open(inputs, options as PipelineOptions)
  if ('add' in collector) return yield* pipeline.run({ inTurn: collector })
  const source = resolveModule(collector)
  const ending = (await collectingEnding(source)) as Ending<Result>
  yield* pipeline.run({
    inTurn: ending,
    ahead: { plan: { kind: 'collect', source }, ending },
    isQuick: source.isQuick,
    takesBareRecords: source.takesBareRecords,
  })
}
