import { setImmediate } from 'node:timers/promises'
import { BATCH_BYTES, type Batch } from './batching.js'
import { type Assignment, type CodecReference, isCloneable } from './messages.js'
import { Pool, SMALL_INPUT_BYTES } from './pool.js'
import type { Ending, Outcome, Source, Station } from './station.js'

/** The pipeline's output. A batch either reaches it in its turn, or is done ahead of its turn and then offered. */
export interface Destination<Value, Draft = Value> {
  inTurn: Ending<Value>
  /** Undefined if every batch must wait for its turn. */
  ahead?: {
    /** What the workers make their ending from. */
    plan: Assignment['ending']
    /** The same ending on this thread. Without one, this thread leaves all the work to its workers. */
    ending?: Ending<Draft>
    /** How many records will come before a batch, if none of `waiting` is lost. Undefined makes it wait. */
    guessIndex?(waiting: number, batch: Batch): number | undefined
    /** Undefined if the draft rests on a wrong guess. The batch is then done again. */
    accept?(draft: Outcome<Draft>): Value | undefined
  }
  /** Has the callbacks that its codec calls; see relay.ts. */
  options?: object
  batchBytes?: number
  /** True if its work costs little more than a copy. */
  isQuick?: boolean
  takesBareRecords?: boolean
}

interface Pending {
  batch: Batch
  draft?: Outcome<unknown> | Promise<Outcome<unknown>>
}

/** Shares batches between this thread and its workers, and puts the results back in order. */
export class Scheduler<Value, Draft> {
  readonly #queue: Pending[] = []
  /** Enough to keep a worker busy while this thread does a batch of its own. */
  readonly #tasksPerWorker: number
  #pool: Pool | undefined
  #bytesSeen = 0

  constructor(
    private readonly station: Station,
    private readonly destination: Destination<Value, Draft>,
    private readonly threads: number,
    /** Undefined if there are to be no workers. */
    private assignment: Assignment | undefined,
  ) {
    this.#tasksPerWorker = (destination.batchBytes ?? 0) > BATCH_BYTES ? 2 : 4
  }

  /** Without a `reference`, workers are not to read this input. */
  async *run(
    batches: AsyncIterable<Batch>,
    source: Source,
    reference: CodecReference | undefined,
  ): AsyncGenerator<Outcome<Value>> {
    const queue = this.#queue
    const most = this.threads * this.#tasksPerWorker
    for await (const batch of batches) {
      // Long runs were checked as they were split, and leave a collector little to do.
      const isLight = this.destination.inTurn.addRun && batch.entries.length * 8 < batch.recordCount
      const pool = reference && !isLight && this.#poolFor(batch)
      queue.push(pool ? await this.#submit(pool, batch, source, reference) : { batch })
      while (queue.length >= most || (queue[0] && !(queue[0].draft instanceof Promise)))
        yield await this.#finish(source)
    }
    while (queue.length > 0) yield await this.#finish(source)
  }

  async close(): Promise<void> {
    await this.#pool?.close()
  }

  #poolFor({ byteCount }: Batch): Pool | undefined {
    this.#bytesSeen += byteCount
    if (this.assignment && this.#bytesSeen > SMALL_INPUT_BYTES) {
      const workers = this.destination.ahead?.ending ? this.threads - 1 : this.threads
      if (isCloneable(this.assignment)) this.#pool = new Pool(workers, this.assignment)
      this.assignment = undefined
    }
    return this.#pool
  }

  async #submit(pool: Pool, batch: Batch, source: Source, from: CodecReference): Promise<Pending> {
    const { ending, guessIndex = () => 0 } = this.destination.ahead!
    const waiting = this.#queue.reduce((sum, each) => sum + each.batch.recordCount, 0)
    const index = guessIndex(waiting, batch)
    if (index === undefined) return { batch }
    // Lets the workers' replies in, which say who has room.
    if (ending && !pool.hasRoom(this.#tasksPerWorker)) await setImmediate()
    if (!ending || pool.hasRoom(this.#tasksPerWorker)) {
      const draft = pool.run(batch, from, source.file, index)
      const pending: Pending = { batch, draft }
      draft.then((outcome) => Object.assign(pending, { draft: outcome })).catch(() => {})
      return pending
    }
    if (this.#queue.length === 0) return { batch }
    ending.begin?.(index)
    return { batch, draft: this.station.run(batch, source, ending) }
  }

  async #finish(source: Source): Promise<Outcome<Value>> {
    const { inTurn, ahead } = this.destination
    const { batch, draft: promised } = this.#queue.shift()!
    const draft = (await promised) as Outcome<Draft> | undefined
    if (draft && !ahead!.accept) return draft as Outcome<unknown> as Outcome<Value>
    const value = draft && ahead!.accept!(draft)
    return value === undefined ? this.station.run(batch, source, inTurn, draft?.quiet) : { ...draft!, value }
  }
}
