// The one way through: inputs, split, parse, steps, and a destination.
import { stat } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import type { CrosswalkOptions } from '../cataloguing/crosswalk.js'
import { frameSource } from '../codec/reading.js'
import { RecordReader } from '../codec/record-reader.js'
import type { Step } from '../codec/step.js'
import { type CodecOptions, limitsOf } from '../context/options.js'
import { quote } from '../errors.js'
import { BATCH_BYTES, inBatches } from './batching.js'
import { InputOpener } from './input.js'
import { type FileInput, isGlob, pathOf } from './input-bytes.js'
import { referTo } from './messages.js'
import type { PipelineOptions, Progress } from './pipeline-options.js'
import { threadCount } from './pool.js'
import { withRelays } from './relay.js'
import { type Destination, Scheduler } from './scheduler.js'
import type { ShareOptions } from './share.js'
import { Station } from './station.js'
import { resolveModule, type ThreadModule } from './thread-module.js'

/** What is left of the options for the codecs. */
export function sharedOptionsOf(options: PipelineOptions): CodecOptions {
  const {
    from: _from,
    read: _read,
    unpack: _unpack,
    steps: _steps,
    threads: _threads,
    onProgress: _report,
    ...shared
  } = options
  return shared
}

export class Pipeline {
  readonly #inputs: FileInput[]
  readonly #steps: (Step | ThreadModule)[]

  private constructor(
    inputs: FileInput[],
    private readonly options: PipelineOptions,
    readonly progress: Progress,
  ) {
    const { steps = [] } = options
    if (!Array.isArray(steps)) throw new TypeError(`steps must be a list; found ${quote(steps)}`)
    this.#inputs = inputs
    this.#steps = steps.map((step) => (typeof step === 'function' ? step : resolveModule(step)))
    if (steps.length > 0) progress.dropped = 0
  }

  /** Finds a missing file before any work is done. */
  static async open(inputs: FileInput | FileInput[], options: PipelineOptions): Promise<Pipeline> {
    const list = (Array.isArray(inputs) ? inputs : [inputs]) as FileInput[]
    const totalBytes = await totalSize(list, options.read ?? {})
    return new Pipeline(list, options, { records: 0, rejected: 0, bytesRead: 0, totalBytes, isDone: false })
  }

  /** Yields the destination's value for each batch, in order. */
  async *run<Value, Draft>(destination: Destination<Value, Draft>): AsyncGenerator<Value> {
    const { options, progress } = this
    const readOptions = { ...sharedOptionsOf(options), ...options.read }
    const isBare = [destination, ...this.#steps].every(
      (each) => typeof each !== 'function' && each.takesBareRecords,
    )
    const policy = { strictness: readOptions.strictness, ...limitsOf(readOptions), isBare }
    const threads = threadCount(options.threads)
    const steps = this.#steps.filter((step) => typeof step !== 'function')
    const ending = threads > 1 && steps.length === this.#steps.length ? destination.ahead?.plan : undefined
    const station = await Station.open(this.#steps, policy)
    const scheduler = new Scheduler(station, destination, threads, ending && { steps, policy, ending })
    // Reading, writing and compiling fill a second core, so a worker there only slows a quick job.
    const isQuick = [destination, ...steps].every((each) => each.isQuick)
    const prefersOneThread = isQuick && options.threads === undefined && availableParallelism() <= 2
    const takesRuns = !readOptions.normalize && station.takesRuns(destination.inTurn)
    const onRead = (bytes: number): void => {
      progress.bytesRead += bytes
    }
    try {
      const opener = new InputOpener(options.from, { unpack: options.unpack, ...readOptions }, onRead)
      for await (const opened of opener.open(this.#inputs)) {
        const { format, report, file } = opened
        const source = { reader: new RecordReader(format, withRelays(opened.options, 'parse')), file }
        const isAlone = !ending || (prefersOneThread && format.threads?.readsQuickly)
        const frames = frameSource(source.reader, opened, BATCH_BYTES, takesRuns)
        const batches = inBatches(frames, destination.batchBytes ?? BATCH_BYTES)
        const reference = isAlone ? undefined : referTo(format, 'parse', opened.options)
        for await (const outcome of scheduler.run(batches, source, reference)) {
          const value = await outcome.value
          options.signal?.throwIfAborted()
          for (const finding of outcome.findings) report(finding)
          for (const [side, name, names] of outcome.calls)
            ((side === 'parse' ? opened.options : destination.options) as CrosswalkOptions)[name]?.(names)
          progress.records += outcome.records
          progress.rejected += outcome.rejected
          if (progress.dropped !== undefined) progress.dropped += outcome.dropped
          await options.onProgress?.({ ...progress })
          yield value
        }
      }
      options.signal?.throwIfAborted()
      progress.isDone = true
      await options.onProgress?.({ ...progress })
    } finally {
      await scheduler.close()
    }
  }
}

async function totalSize(inputs: FileInput[], { shard, range }: ShareOptions): Promise<number | undefined> {
  let total: number | undefined = 0
  for (const path of inputs.map(pathOf)) {
    const stats = path === undefined || isGlob(path) ? undefined : await stat(path)
    total = stats?.isFile() && total !== undefined ? total + stats.size : undefined
  }
  return range || total === undefined ? undefined : Math.round(total / (shard?.count ?? 1))
}
