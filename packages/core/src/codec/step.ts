import type { Context } from '../context/context.js'
import type { MarcWarning } from '../errors.js'
import type { MarcRecord } from '../record/marc-record.js'

/** Its warnings get the record's place, and keep their order on any number of threads. */
export interface StepContext extends Context {
  /** The record's position in its input, from 1. */
  readonly recordNumber: number
  /** The input's path, if it has one. */
  readonly file: string | undefined
  /** What the record was stored in, where the format has an encoding for each record. */
  readonly encoding: string | undefined
  /** Counts the record under a name, for `onTally`. */
  tally(name: string): void
  /** The warnings about this record so far, the reader's included. `onWarning` then does not get them. */
  takeWarnings(): MarcWarning[]
}

/** Gives the records that go on, or undefined to drop this one. Throwing `MarcError` rejects it. */
export type Step = (record: MarcRecord, context: StepContext) => MarcRecord | MarcRecord[] | undefined

/** Takes the place of a codec where the result is not records: a count, a report or a table. */
export interface Collector<Result> {
  /** Throwing `MarcError` rejects the record. */
  add(record: MarcRecord, context: StepContext): void
  /** With this, sound ISO 2709 records in UTF-8 or ASCII may come as their bytes, up to 192 KiB at a time. */
  addRun?(bytes: Uint8Array, count: number): void
  /** In place of `addRun`: how many of such records from `from` on need no `add`, and where they end. */
  sift?: ((run: Uint8Array, from: number) => [count: number, end: number]) | undefined
  /** Gives up the result for the records added since the last call. */
  take(): Result
}
