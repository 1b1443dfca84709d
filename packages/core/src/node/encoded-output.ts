import type { AnyFormat } from '../codec/async-format.js'
import { RecordWriter } from '../codec/record-writer.js'
import type { CodecOptions } from '../context/options.js'
import type { MarcRecord } from '../record/marc-record.js'
import type { Batch } from './batching.js'
import { type Encoded, encodingEnding, writeWith } from './endings.js'
import { referTo } from './messages.js'
import { withRelays } from './relay.js'
import type { Destination } from './scheduler.js'
import type { Ending, Outcome, Passage } from './station.js'

/** The most that one file may hold. */
export interface PartLimits {
  count: number
  size: number
}

export const END_OF_PART = Symbol('end of part')

export type Piece = Uint8Array | typeof END_OF_PART

/** Lays encoded records out as one file or, within limits, as several. No part is empty. */
export class EncodedOutput implements Destination<Piece[], Encoded>, Ending<Piece[]> {
  readonly inTurn = this
  readonly ahead: Destination<Piece[], Encoded>['ahead']
  readonly batchBytes: number | undefined
  readonly isQuick: boolean | undefined
  readonly takesBareRecords: boolean | undefined
  /** Writes records only to learn their size. */
  readonly #gauge: RecordWriter | undefined
  readonly #emptySize: number = 0
  #writer: RecordWriter
  #size: number
  #pieces: Piece[] = []

  constructor(
    private readonly format: AnyFormat,
    readonly options: CodecOptions,
    private readonly limits?: PartLimits,
  ) {
    this.batchBytes = format.threads?.batchBytes
    this.isQuick = format.threads?.isQuick
    this.takesBareRecords = format.threads?.takesBareRecords
    this.#writer = this.#startFile(options)
    if (limits && limits.size < Infinity) {
      // A callback would hear of each record twice.
      const settings = Object.entries(options).filter(([, value]) => typeof value !== 'function')
      const empty = this.#startFile(Object.fromEntries(settings))
      empty.context.written = 1
      empty.end()
      this.#emptySize = empty.out.length
      this.#gauge = new RecordWriter(format, Object.fromEntries(settings))
    }
    this.#size = this.#emptySize
    const to = referTo(format, 'write', options)
    let ending: Ending<Encoded> | undefined
    this.ahead = to && {
      plan: { kind: 'encode', to },
      // A job on one thread never needs it.
      get ending() {
        ending ??= encodingEnding(format, withRelays(options, 'write'))
        return ending
      },
      guessIndex: (waiting, batch) => this.#guessIndex(waiting, batch),
      accept: (draft) => this.#accept(draft),
    }
  }

  add(record: MarcRecord, passage: Passage): void {
    if (this.limits) this.#makeRoomFor(record, this.limits)
    writeWith(this.#writer, record, passage)
  }

  take(): Piece[] {
    this.#writer.seal()
    if (this.#isInUse && this.#writer.out.length > 0) this.#pieces.push(this.#writer.handOver())
    return this.#pieces.splice(0)
  }

  end(): Piece[] {
    if (this.#isInUse) this.#writer.end()
    return this.take()
  }

  get #written(): number {
    return this.#writer.context.written
  }

  get #isInUse(): boolean {
    return !this.limits || this.#written > 0
  }

  #guessIndex(waiting: number, { recordCount }: Batch): number | undefined {
    const count = this.limits?.count ?? Infinity
    const index = (this.#written + waiting) % count
    return index + recordCount <= count ? index : undefined
  }

  #accept({ records, value: { parts, areBlocks, assumedIndex } }: Outcome<Encoded>): Piece[] | undefined {
    if (records === 0 && assumedIndex === undefined) return []
    const { count = Infinity, size = Infinity } = this.limits ?? {}
    if (this.#written === count) this.#endPart()
    const bytes = parts.reduce((sum, { length }) => sum + length, 0)
    // Blocks are gauged record by record on one thread, and the parts must be the same on two.
    const fits = this.#written + records <= count && this.#size + bytes <= size && !(areBlocks && this.#gauge)
    if (!fits || (assumedIndex ?? this.#written) !== this.#written) return undefined
    this.#size += bytes
    this.#writer.context.written += records
    return [
      ...this.take(),
      ...(areBlocks
        ? parts.map((block) => this.#writer.place(block))
        : parts.filter(({ length }) => length > 0)),
    ]
  }

  #makeRoomFor(record: MarcRecord, { count, size }: PartLimits): void {
    if (this.#written === count) this.#endPart()
    let bytes = this.#sizeOf(record)
    if (this.#written > 0 && bytes > 0 && this.#size + bytes > size) {
      this.#endPart()
      bytes = this.#sizeOf(record)
    }
    this.#size += bytes
  }

  /** Zero for a record that will be refused. */
  #sizeOf(record: MarcRecord): number {
    const gauge = this.#gauge
    if (!gauge) return 0
    gauge.out.length = 0
    gauge.context.written = this.#written
    gauge.write(record, () => {})
    gauge.seal()
    return gauge.out.length
  }

  #endPart(): void {
    this.#writer.end()
    this.#pieces.push(this.#writer.out.take(), END_OF_PART)
    this.#writer = this.#startFile(this.options)
    this.#size = this.#emptySize
  }

  #startFile(options: CodecOptions): RecordWriter {
    const writer = new RecordWriter(this.format, withRelays(options, 'write'))
    writer.start()
    return writer
  }
}
