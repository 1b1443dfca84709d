import { setImmediate } from 'node:timers/promises'
import type { AnyFormat } from '../codec/async-format.js'
import type { ProblemSink } from '../codec/problem.js'
import type { RecordReader } from '../codec/record-reader.js'
import { RecordWriter } from '../codec/record-writer.js'
import type { CodecOptions } from '../context/options.js'
import { type Batch, type Converted, convertBatch, type Outcome } from './batch.js'
import { BATCH_BYTES } from './batching.js'
import { type CodecReference, referTo } from './messages.js'
import { Pool, SMALL_INPUT_BYTES } from './pool.js'

export interface Source {
  reader: RecordReader
  /** Undefined if workers are not to read this input. */
  reference: CodecReference | undefined
  report: ProblemSink
}

interface Pending {
  batch: Batch
  /** What it was told had been written before it, on the guess that no record ahead would be rejected. */
  writtenBefore: number
  outcome: Outcome<Converted> | Promise<Outcome<Converted>>
}

/** Shares batches between this thread and its workers, and puts the results back in order. */
export class Conversion {
  /** Writes the file's start and end, and places blocks. */
  readonly #file: RecordWriter
  /** Converts the batches that stay on this thread. */
  readonly #local: RecordWriter
  readonly #target: CodecReference | undefined
  readonly #threads: number
  /** Enough to keep a worker busy while this thread converts a batch of its own. */
  readonly #tasksPerWorker: number
  readonly #counts: { records: number; rejected: number }
  readonly #queue: Pending[] = []
  #pool: Pool | undefined
  #bytesSeen = 0

  constructor(
    format: AnyFormat,
    options: CodecOptions,
    threads: number,
    counts: { records: number; rejected: number },
  ) {
    this.#target = threads > 1 ? referTo(format, 'write', options) : undefined
    this.#file = new RecordWriter(format, options)
    this.#local = this.#target ? new RecordWriter(format, options) : this.#file
    this.#threads = threads
    this.#tasksPerWorker = (format.threads?.batchBytes ?? 0) > BATCH_BYTES ? 2 : 4
    this.#counts = counts
    this.#file.start()
  }

  async *convert(batches: AsyncIterable<Batch>, source: Source): AsyncGenerator<Uint8Array> {
    const queue = this.#queue
    for await (const batch of batches) {
      if (this.#file.out.length > 0) yield this.#file.out.take()
      await this.#submit(batch, source)
      const most = this.#threads * this.#tasksPerWorker
      while (queue.length >= most || (queue[0] && !(queue[0].outcome instanceof Promise)))
        yield* this.#finish(source)
    }
    while (queue.length > 0) yield* this.#finish(source)
  }

  end(): Uint8Array {
    this.#file.context.written = this.#counts.records
    this.#file.end()
    return this.#file.out.take()
  }

  async close(): Promise<void> {
    await this.#pool?.close()
  }

  async #submit(batch: Batch, { reader, reference }: Source): Promise<void> {
    const writtenBefore = this.#queue.reduce(
      (sum, each) => sum + each.batch.recordCount,
      this.#counts.records,
    )
    if (this.#target && reference) {
      this.#bytesSeen += batch.byteCount
      if (this.#bytesSeen > SMALL_INPUT_BYTES)
        this.#pool ??= new Pool(this.#threads - 1, { kind: 'convert', to: this.#target })
      // Lets the workers' replies in, which say who has room.
      if (this.#pool && !this.#pool.hasRoom(this.#tasksPerWorker)) await setImmediate()
    }
    if (reference && this.#pool?.hasRoom(this.#tasksPerWorker)) {
      const outcome = this.#pool.run<Converted>(batch, reference, writtenBefore)
      const pending: Pending = { batch, writtenBefore, outcome }
      outcome.then((result) => Object.assign(pending, { outcome: result })).catch(() => {})
      this.#queue.push(pending)
    } else {
      this.#queue.push({
        batch,
        writtenBefore,
        outcome: convertBatch(batch, reader, this.#local, writtenBefore),
      })
    }
  }

  async *#finish({ reader, report }: Source): AsyncGenerator<Uint8Array> {
    const counts = this.#counts
    const { batch, writtenBefore, outcome } = this.#queue.shift()!
    let result = await outcome
    if (result.value.usedIndex && writtenBefore !== counts.records) {
      result = convertBatch(batch, reader, this.#local, counts.records)
    }
    for (const problem of result.problems) report(problem)
    const { parts, areBlocks, written } = result.value
    counts.records += written
    counts.rejected += batch.recordCount - written
    for (const part of parts) yield areBlocks ? this.#file.place(part) : part
  }
}
