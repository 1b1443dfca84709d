// What is done with a batch, on whichever thread: parse, steps, and an ending.

import { span } from '../bytes/native.js'
import type { Entry } from '../codec/framer.js'
import { type Finding, locate, type Problem, problemFrom } from '../codec/problem.js'
import { controlNumberOf, type RecordReader } from '../codec/record-reader.js'
import type { Step, StepContext } from '../codec/step.js'
import { PolicyContext } from '../context/context.js'
import type { CodecOptions } from '../context/options.js'
import { createWarning, MarcError, type MarcWarning, quote } from '../errors.js'
import { checkRecordIn } from '../record/check.js'
import { MarcRecord, withBareRecords } from '../record/marc-record.js'
import { readNumber } from '../scan/layout.js'
import type { Batch } from './batching.js'
import { type RelayedCall, recordingCalls } from './relay.js'
import { importDefault, type ThreadModule } from './thread-module.js'

/** The strictness and the limits of the steps, and whether they and the ending all take bare records. */
export type Policy = CodecOptions & { isBare: boolean }

/** An input, as one thread reads it. */
export interface Source {
  reader: RecordReader
  file: string | undefined
}

/** A step that can tell from their bytes that it would drop records. */
export type SiftingStep = Step & {
  /** How many of the sound ISO 2709 records from `from` on it would drop without a word, and where they end. */
  sift?(run: Uint8Array, from: number): [count: number, end: number]
}

/** Where the records go after the last step. */
export interface Ending<Value> {
  /** Starts a batch, on the guess that so many records come before it in the output. */
  begin?(writtenBefore: number): void
  /** It refuses a record by reporting an error, or by throwing `MarcError`. */
  add(record: MarcRecord, passage: Passage): void
  addRun?(bytes: Uint8Array, count: number): void
  sift?: SiftingStep['sift']
  take(): Value
}

export interface Outcome<Value> {
  value: Value
  /** In the order in which one thread would have met them. */
  findings: Finding[]
  records: number
  rejected: number
  dropped: number
  /** The entries that a step dropped without a word, which a second run of the batch can pass over. */
  quiet: number[]
  calls: RelayedCall[]
}

/** One record's way from its frame to the ending. */
export class Passage extends PolicyContext implements StepContext {
  source!: Source
  entry!: Entry
  record: MarcRecord | undefined
  findings: Finding[] = []
  /** Where this record's findings start. */
  firstFinding = 0
  refusals = 0
  /** Whether the record is as the reader gave it. */
  isAsRead = true

  constructor(options: CodecOptions) {
    super(options, (code, reason, place) => this.report({ severity: 'warning', code, reason, place }))
  }

  get recordNumber(): number {
    return this.source.reader.recordNumber
  }

  get file(): string | undefined {
    return this.source.file
  }

  get encoding(): string | undefined {
    return this.source.reader.context.encoding
  }

  tally(name: string): void {
    this.findings.push(String(name))
  }

  takeWarnings(): MarcWarning[] {
    const warnings: MarcWarning[] = []
    if (this.findings.length === this.firstFinding) return warnings
    for (const finding of this.findings.splice(this.firstFinding)) {
      if (typeof finding === 'string' || finding.severity !== 'warning') this.findings.push(finding)
      else warnings.push(createWarning(finding.code, finding.reason, { ...finding.place, file: this.file }))
    }
    return warnings
  }

  readonly report = (problem: Problem): void => {
    const { reader } = this.source
    const place = { ...reader.placeOf(this.entry), controlNumber: controlNumberOf(this.record) }
    // Of the records that a step made from one, only the first refused brings the bytes.
    const isFirstRefusal = problem.severity === 'error' && this.refusals++ === 0
    this.findings.push({ ...locate(problem, place), ...(isFirstRefusal && reader.rawOf(this.entry)) })
  }
}

export class Station {
  readonly #steps: SiftingStep[]
  readonly #passage: Passage
  readonly #isBare: boolean

  private constructor(steps: Step[], options: Policy) {
    this.#isBare = options.isBare
    this.#steps = steps
    this.#passage = new Passage(options)
    this.#passage.isAsRead = steps.length === 0
  }

  static async open(sources: readonly (Step | ThreadModule)[], options: Policy): Promise<Station> {
    const steps: Step[] = []
    for (const source of sources) steps.push(typeof source === 'function' ? source : await loadStep(source))
    return new Station(steps, options)
  }

  /** Whether sound records may come in runs; see `Input.pass`. */
  takesRuns(ending: Ending<unknown>): boolean {
    return (this.#steps[0] ? this.#steps[0].sift : (ending.sift ?? ending.addRun)) !== undefined
  }

  run<Value>(batch: Batch, source: Source, ending: Ending<Value>, skipped: number[] = []): Outcome<Value> {
    const calls: RelayedCall[] = []
    const work = (): Outcome<Value> =>
      recordingCalls(calls, () => this.#run(batch, source, ending, skipped, calls))
    return this.#isBare ? withBareRecords(work) : work()
  }

  #run<Value>(
    batch: Batch,
    source: Source,
    ending: Ending<Value>,
    skipped: number[],
    calls: RelayedCall[],
  ): Outcome<Value> {
    const passage = this.#passage
    const findings: Finding[] = []
    const outcome = {
      findings,
      calls,
      records: 0,
      rejected: 0,
      dropped: skipped.length,
      quiet: [] as number[],
    }
    const reportRead = (finding: Finding): void => {
      if (typeof finding !== 'string' && finding.severity === 'error') outcome.rejected++
      findings.push(finding)
    }
    const { reader } = source
    reader.recordNumber = batch.recordsBefore
    passage.source = source
    passage.findings = findings
    /** False if a step dropped the record. */
    const take = (entry: Entry): boolean => {
      passage.entry = entry
      passage.firstFinding = findings.length
      passage.record = reader.read(entry, reportRead)
      if (!passage.record) return true
      passage.refusals = 0
      const arrived = this.#pass(passage.record, 0, ending)
      outcome.records += arrived - passage.refusals
      outcome.rejected += passage.refusals
      if (arrived === 0) outcome.dropped++
      return arrived > 0
    }
    const takeRun = ({ bytes, start, end, offset = 0, passed = 0 }: Entry): void => {
      const run = span(bytes, start, end)
      const sifter = this.#steps[0] ?? ending
      if (!sifter.sift) {
        reader.recordNumber += passed
        outcome.records += passed
        ending.addRun?.(run, passed)
        return
      }
      for (let at = 0; at < run.length; ) {
        const [count, next] = sifter.sift(run, at)
        reader.recordNumber += count
        if (sifter === ending) outcome.records += count
        else outcome.dropped += count
        if (next === run.length) return
        at = next + readNumber(run, next, 5)
        take({
          bytes,
          start: start + next,
          end: start + at,
          offset: offset + next,
          line: undefined,
          state: undefined,
          problem: undefined,
        })
      }
    }
    for (let index = 0, skips = 0; index < batch.entries.length; index++) {
      const entry = batch.entries[index]!
      const known = findings.length + calls.length
      if (skips < skipped.length && skipped[skips] === index) {
        skips++
        reader.recordNumber++
      } else if (entry.passed) takeRun(entry)
      else if (!take(entry) && findings.length + calls.length === known) outcome.quiet.push(index)
    }
    return { ...outcome, value: ending.take() }
  }

  /** Takes a record through the steps from `position` on. Returns how many records came to an end, refused or not. */
  #pass(record: MarcRecord, position: number, ending: Ending<unknown>): number {
    const passage = this.#passage
    let made: MarcRecord[]
    try {
      if (position === this.#steps.length) {
        ending.add(record, passage)
        return 1
      }
      const result = this.#steps[position]!(record, passage)
      if (result === undefined) return 0
      if (result === record) return this.#pass(record, position + 1, ending)
      made = (Array.isArray(result) ? result : [result]).map((each) => this.#asRecord(each))
    } catch (error) {
      if (!(error instanceof MarcError)) throw error
      passage.report(problemFrom(error))
      return 1
    }
    return made.reduce((count, each) => count + this.#pass(each, position + 1, ending), 0)
  }

  #asRecord(result: unknown): MarcRecord {
    if (result instanceof MarcRecord) return result
    if (typeof result === 'object' && result !== null && 'fields' in result)
      return checkRecordIn(this.#passage, result)
    const found = result instanceof Promise ? 'a promise; a step cannot be async' : quote(result)
    throw new TypeError(`a step must return a record, a list of records or undefined; found ${found}`)
  }
}

async function loadStep(source: ThreadModule): Promise<Step> {
  const create = await importDefault<(data: unknown) => Step | Promise<Step>>(source, '(data) => step')
  const step = await create(source.data)
  if (typeof step === 'function') return step
  throw new TypeError(`the default export of ${source.module} must return a step; found ${quote(step)}`)
}
