// The inputs are read for their keys, for --duplicates, and for the output. Only the last reports on the reading.
import type { MarcWarning } from '@mrrc/core'
import { collectRecords, convertRecords, type FileInput, type PipelineOptions } from '@mrrc/core/node'
import type { DedupeOptions, Duplicates } from '@mrrc/edit'
import type { Arguments } from '../arguments.js'
import { planInput } from '../input.js'
import { type Job, workModule } from '../job.js'
import type { OutputPlan } from '../output.js'
import { CHANGED, MEMBER, type Member, type Places } from './fates.js'
import type { Fingerprints, Sorting } from './messages.js'

export interface Survey {
  duplicates: Duplicates
  places: Places[]
  /** The keys of which no record has a value. */
  unusedKeys: string[]
  rejected: number
}

const ignore = (): void => {}

export class Passes {
  constructor(
    private readonly job: Job,
    private readonly args: Arguments,
  ) {}

  async survey(options: DedupeOptions, against: FileInput[]): Promise<Survey> {
    const { job } = this
    const { DuplicateFinder } = await import('@mrrc/edit')
    const finder = new DuplicateFinder(options)
    const isQuick = options.keep !== 'fullest' && !options.by.includes('content')
    const collector = workModule('dedupe-keys', options, { isQuick })
    const places: Places[] = []
    let unused = [...options.by.keys()]
    let rejected = 0
    const reading = this.#silently({ onError: () => void rejected++ })
    const batches = collectRecords<Fingerprints>(job.input.inputs, collector, reading)
    for await (const { file, numbers, prints } of batches) {
      for (const print of prints) finder.add(print)
      if (numbers.length > 0) places.push({ file, numbers: Uint32Array.from(numbers) })
      unused = unused.filter((key) => prints.every(({ values }) => values[key]!.length === 0))
    }
    for await (const { prints } of job.collect<Fingerprints>(collector, against))
      for (const print of prints) finder.exclude(print)
    const duplicates = finder.finish()
    // Dropped records are accounted for too, so an output left empty by --against is a true result.
    job.delivered = duplicates.dropped
    return { duplicates, places, rejected, unusedKeys: unused.map((key) => options.by[key]!) }
  }

  /** Reports only the problems of writing, which come after a record's tally and bear its number. */
  async writeDropped(path: string, plan: OutputPlan, sorting: Omit<Sorting, 'side'>): Promise<void> {
    const { job } = this
    const { onWarning, onError } = job.report.handlers
    let last: Member | undefined
    const isOfWriting = ({ file, recordNumber }: MarcWarning): boolean =>
      last !== undefined && last.recordNumber === recordNumber && last.file === file
    job.report.omissions.add(plan.omissions)
    await convertRecords(job.input.inputs, path, {
      ...this.#silently(this.#stepOf({ ...sorting, side: 'dropped' })),
      to: await plan.format.load(),
      write: plan.options,
      onTally: (name) => {
        if (name.startsWith(MEMBER)) last = JSON.parse(name.slice(MEMBER.length))
      },
      onWarning: (warning) => void (isOfWriting(warning) && onWarning(warning)),
      onError: (error) => void (isOfWriting(error) && onError(error)),
    })
  }

  /** Fills `shown` with the records of the report. */
  async writeKept(
    plan: OutputPlan,
    sorting: Omit<Sorting, 'side'>,
    total: number,
    shown: Member[],
  ): Promise<void> {
    await this.job.convert(plan, {
      ...this.#stepOf({ ...sorting, side: 'kept' }),
      onTally: (name, file) => {
        if (name.startsWith(MEMBER)) shown.push(JSON.parse(name.slice(MEMBER.length)))
        else this.job.report.handlers.onTally(name, file)
      },
      onProgress: ({ isDone, records, rejected, dropped = 0 }) => {
        if (isDone && records + rejected + dropped < total) throw new Error(CHANGED)
      },
    })
  }

  #stepOf(sorting: Sorting): PipelineOptions {
    const steps = [workModule('dedupe', sorting, { isQuick: true })]
    return sorting.fates instanceof Map ? { steps } : { steps, threads: 1 }
  }

  #silently(options: PipelineOptions = {}): PipelineOptions {
    // A plan of its own, or what a crosswalk leaves out would be counted again.
    const from = planInput(this.args).chooseCodec
    return this.job.reading({ from, onWarning: ignore, onError: ignore, onTally: ignore, ...options })
  }
}
