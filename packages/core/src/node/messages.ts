// What crosses between threads: bytes and numbers, because copying objects costs more than parsing them.
import { isDeepStrictEqual } from 'node:util'
import { allocate, asNative, span } from '../bytes/native.js'
import type { CrosswalkOptions } from '../cataloguing/crosswalk.js'
import type { AnyFormat } from '../codec/async-format.js'
import type { Entry } from '../codec/framer.js'
import type { Problem } from '../codec/problem.js'
import type { CodecOptions } from '../context/options.js'
import type { Batch } from './batching.js'
import { callbacksIn, type Side } from './relay.js'
import type { Outcome, Policy } from './station.js'
import type { ThreadModule } from './thread-module.js'

/** How a worker finds a codec and its options. */
export interface CodecReference {
  /** Differs for each input, since two in one format may have different options. */
  id: number
  module: string
  name: string
  options: CodecOptions
  /** Those that were taken out of the options; see relay.ts. */
  callbacks: (keyof CrosswalkOptions)[]
}

/** What a worker is to do with each batch. */
export interface Assignment {
  steps: ThreadModule[]
  policy: Policy
  ending: { kind: 'encode'; to: CodecReference } | { kind: 'collect' | 'map'; source: ThreadModule }
}

export interface Task {
  from: CodecReference
  file: string | undefined
  batch: PackedBatch
  writtenBefore: number
}

export type Reply = { ready: true } | { outcome: Outcome<unknown> } | { error: unknown; problem?: Problem }

interface PackedBatch {
  bytes: Uint8Array
  /** For each entry: start, end, offset, line and passed, with -1 for none. */
  table: Float64Array
  states: unknown[]
  problems: Map<number, Problem>
  recordsBefore: number
  recordCount: number
}

let references = 0

/** Undefined if the work cannot go to a thread, because the format or an option cannot follow it. */
export function referTo(format: AnyFormat, side: Side, options: CodecOptions): CodecReference | undefined {
  const { threads } = format
  if (!threads || threads[side] === false) return undefined
  const { onWarning: _onWarning, onError: _onError, onTally: _onTally, signal: _signal, ...rest } = options
  const callbacks = callbacksIn(rest)
  for (const name of callbacks) delete (rest as CrosswalkOptions)[name]
  return isCloneable(rest)
    ? { id: ++references, module: threads.module, name: format.name, options: rest, callbacks }
    : undefined
}

/** An instance of a class is not, since it would arrive as a plain object. */
export function isCloneable(value: unknown): boolean {
  try {
    return isDeepStrictEqual(structuredClone(value), value)
  } catch {
    return false
  }
}

/** A thread's first transfer makes V8 discard all optimised code that uses typed arrays, so it comes early. */
export function prepareForTransfers(): void {
  const buffer = new ArrayBuffer(8)
  structuredClone(buffer, { transfer: [buffer] })
}

export function packBatch({ entries, recordsBefore, recordCount }: Batch): PackedBatch {
  const table = new Float64Array(entries.length * 5)
  const problems = new Map<number, Problem>()
  // Records that lie close together in one buffer are copied as one run.
  const runs: { bytes: Uint8Array; start: number; end: number; at: number }[] = []
  let size = 0
  entries.forEach(({ bytes, start, end, offset, line, passed, problem }, index) => {
    let run = runs.at(-1)
    if (run?.bytes !== bytes || start < run.end || start > run.end + 256) {
      run = { bytes, start, end, at: size }
      runs.push(run)
    }
    run.end = end
    size = run.at + end - run.start
    table[index * 5] = size - (end - start)
    table[index * 5 + 1] = size
    table[index * 5 + 2] = offset ?? -1
    table[index * 5 + 3] = line ?? -1
    table[index * 5 + 4] = passed ?? -1
    if (problem) problems.set(index, problem)
  })
  const bytes = allocate(size)
  for (const run of runs) bytes.set(span(run.bytes, run.start, run.end), run.at)
  return { bytes, table, states: entries.map(({ state }) => state), problems, recordsBefore, recordCount }
}

export function unpackBatch({
  bytes: received,
  table,
  states,
  problems,
  recordsBefore,
  recordCount,
}: PackedBatch): Batch {
  const bytes = asNative(received)
  const optional = (value: number): number | undefined => (value < 0 ? undefined : value)
  const entries = states.map(
    (state, index): Entry => ({
      bytes,
      start: table[index * 5]! | 0,
      end: table[index * 5 + 1]! | 0,
      offset: optional(table[index * 5 + 2]!),
      line: optional(table[index * 5 + 3]!),
      passed: optional(table[index * 5 + 4]!),
      state,
      problem: problems.get(index),
    }),
  )
  return { entries, recordsBefore, recordCount, byteCount: bytes.length }
}
