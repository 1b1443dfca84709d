import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { expectCount } from '../context/options.js'
import { MarcError } from '../errors.js'
import type { Batch } from './batching.js'
import {
  type Assignment,
  type CodecReference,
  packBatch,
  prepareForTransfers,
  type Reply,
  type Task,
} from './messages.js'
import type { Outcome } from './station.js'

/** Less input than this is done before a worker could start. */
export const SMALL_INPUT_BYTES = 2 ** 20
/** Past this, the thread that reads and writes cannot keep the others busy. */
const MOST_DEFAULT_THREADS = 8
const MOST_THREADS = 256
/** A converter keeps few objects, but over a long job V8 would grow their space to 48 MB. */
const CONVERTER_LIMITS = { maxYoungGenerationSizeMb: 6 }

export function threadCount(requested: number | undefined): number {
  if (requested === undefined) return Math.min(availableParallelism(), MOST_DEFAULT_THREADS)
  return Math.min(expectCount('threads', requested), MOST_THREADS)
}

interface Member {
  worker: Worker
  isReady: boolean
  /** A worker answers in the order in which it was asked. */
  waiting: { resolve(outcome: Outcome<unknown>): void; reject(error: unknown): void }[]
}

/** Worker threads for one job. If one dies, every task fails. */
export class Pool {
  readonly #members: Member[]
  #failure: { error: unknown } | undefined
  #isClosing = false

  constructor(size: number, assignment: Assignment) {
    prepareForTransfers()
    this.#members = Array.from({ length: size }, () => this.#start(assignment))
  }

  /** Whether a worker has started, and has fewer than `depth` tasks. */
  hasRoom(depth: number): boolean {
    if (this.#failure) throw this.#failure.error
    return this.#members.some(({ isReady, waiting }) => isReady && waiting.length < depth)
  }

  run(
    batch: Batch,
    from: CodecReference,
    file: string | undefined,
    writtenBefore: number,
  ): Promise<Outcome<unknown>> {
    if (this.#failure) throw this.#failure.error
    const load = ({ isReady, waiting }: Member): number => waiting.length + (isReady ? 0 : 0.5)
    const member = this.#members.reduce((best, each) => (load(each) < load(best) ? each : best))
    const task: Task = { from, file, batch: packBatch(batch), writtenBefore }
    member.worker.postMessage(task, [task.batch.bytes.buffer as ArrayBuffer])
    member.worker.ref()
    const outcome = new Promise<Outcome<unknown>>((resolve, reject) =>
      member.waiting.push({ resolve, reject }),
    )
    // It may fail while an earlier task is being waited for.
    outcome.catch(() => {})
    return outcome
  }

  async close(): Promise<void> {
    this.#isClosing = true
    await Promise.all(this.#members.map(({ worker }) => worker.terminate()))
  }

  #start(assignment: Assignment): Member {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: assignment,
      execArgv: inheritedFlags(),
      resourceLimits: assignment.ending.kind === 'map' ? {} : CONVERTER_LIMITS,
    })
    const member: Member = { worker, isReady: false, waiting: [] }
    worker.on('message', (reply: Reply) => {
      if ('ready' in reply) member.isReady = true
      else if ('outcome' in reply) member.waiting.shift()?.resolve(reply.outcome)
      else {
        const { error, problem } = reply
        member.waiting
          .shift()
          ?.reject(problem ? new MarcError(problem.code, problem.reason, problem.place) : error)
      }
      // An idle worker must not keep alive a process whose job was abandoned. One that is being stopped
      // must: its exit may be all that the process is waiting for.
      if (member.waiting.length === 0 && !this.#isClosing) worker.unref()
    })
    worker.on('error', (error) => this.#fail(error))
    worker.on('messageerror', (error) => this.#fail(error))
    worker.on('exit', (code) => this.#fail(new Error(`a worker thread stopped with exit code ${code}`)))
    return member
  }

  #fail(error: unknown): void {
    this.#failure ??= { error }
    for (const { waiting } of this.#members)
      for (const { reject } of waiting.splice(0)) reject(this.#failure.error)
  }
}

/** --input-type describes the main script, and would stop a worker from loading. */
function inheritedFlags(): string[] | undefined {
  return process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined
}
