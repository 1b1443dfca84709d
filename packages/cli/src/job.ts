// Every command is a job: inputs, a choice of steps, and an output. The guards and the reports are here, once.
import type { Collector, RecordSource } from '@mrrc/core'
import {
  type ConvertOptions,
  collectRecords,
  convertRecords,
  type FileInput,
  type FileOutput,
  type PipelineOptions,
  type Progress,
  type ThreadModule,
  writeOutput,
  writeRecords,
} from '@mrrc/core/node'
import { unpack } from '@mrrc/formats/node'
import type { Arguments } from './arguments.js'
import type { Exit } from './failure.js'
import { FileGuard, isFile, STANDARD_OUTPUT } from './guards.js'
import { type InputPlan, planInput } from './input.js'
import { isForTerminal, type OutputPlan, outputPath } from './output.js'
import { RejectsFile } from './rejects.js'
import { Report } from './report.js'
import { shieldTerminal } from './terminal.js'

/** Ends a job that would replace an old file with one that has no records. */
class NothingToWrite extends Error {}

/** A module of the folder work/, which every thread can load. */
export function workModule(name: string, data?: unknown, { isQuick = false } = {}): ThreadModule {
  return { module: new URL(`./work/${name}.js`, import.meta.url), data, isQuick, takesBareRecords: true }
}

/** What a command reads. */
interface Files {
  /** Default: its positional arguments. */
  paths?: string[]
  /** Further files of records. */
  tables?: FileInput[]
  /** Any other files. */
  lists?: string[]
  /** Default: every file of a folder is read. */
  isReadInFolder?: (name: string) => boolean
}

export class Job {
  readonly report: Report
  /** Records that have reached the output so far. Undefined where the pipeline does not see them all. */
  delivered: number | undefined = 0

  private constructor(
    private readonly args: Arguments,
    readonly input: InputPlan,
    readonly guard: FileGuard,
    private readonly rejects: RejectsFile | undefined,
    sources: unknown[],
  ) {
    this.report = new Report(sources, args.has('verbose'), rejects)
    this.report.omissions.add(input.omissions)
  }

  static async run(
    args: Arguments,
    { paths = args.positionals, tables = [], lists = [], isReadInFolder }: Files,
    work: (job: Job) => Promise<Exit>,
  ): Promise<Exit> {
    const input = planInput(args, paths)
    const guard = new FileGuard([...input.inputs, ...tables, ...lists], isReadInFolder)
    const rejectsPath = args.text('rejects')
    guard.claim(outputPath(args) ?? STANDARD_OUTPUT)
    if (rejectsPath !== undefined) guard.claim(rejectsPath)
    const rejects = rejectsPath === undefined ? undefined : await RejectsFile.open(rejectsPath)
    const job = new Job(args, input, guard, rejects, [...input.inputs, ...tables])
    try {
      return await work(job)
    } catch (error) {
      if (error instanceof NothingToWrite) return job.report.conclude(`${outputPath(args)} left as it was`)
      throw error
    } finally {
      job.report.progress.clear()
      await rejects?.abandon()
    }
  }

  /** The options of the pipeline, for reading this job's inputs. */
  reading(options: PipelineOptions = {}, isReport = false): PipelineOptions {
    // A bar would be drawn over the output, and a report in a pipe is on its way to a pager.
    const isPaged = isReport && outputPath(this.args) === undefined && !isFile(STANDARD_OUTPUT)
    const showsProgress = !isReport || !(isForTerminal(this.args) || isPaged)
    let counted = 0
    return {
      ...this.report.handlers,
      from: this.input.chooseCodec,
      read: this.input.options,
      unpack,
      threads: this.args.count('threads'),
      ...options,
      onProgress: async (progress) => {
        if (this.delivered !== undefined) this.delivered += progress.records - counted
        counted = progress.records
        await options.onProgress?.(progress)
        if (progress.isDone) this.report.progress.clear()
        else if (showsProgress) this.report.progress.update(progress)
      },
    }
  }

  /** The same, for writing the records too. */
  async converting(plan: OutputPlan, options: PipelineOptions = {}): Promise<ConvertOptions> {
    this.report.omissions.add(plan.omissions)
    const to = await plan.format.load()
    return { ...this.reading(options, isForTerminal(this.args)), to, write: plan.options }
  }

  /** Writes the records that come through `options.steps`. */
  async convert(plan: OutputPlan, options: PipelineOptions = {}): Promise<Progress> {
    const settings = { ...(await this.converting(plan, options)), beforeReplace: this.#beforeReplace }
    return convertRecords(this.input.inputs, this.#recordOutput, settings)
  }

  /** A collector's results, for a command that prints as it goes. */
  stream<Result>(
    collector: Collector<Result> | ThreadModule,
    options: PipelineOptions = {},
    inputs: FileInput[] = this.input.inputs,
  ): AsyncGenerator<Result> {
    return collectRecords(inputs, collector, this.reading(options, true))
  }

  /** The same, for a command that prints at the end. */
  collect<Result>(
    collector: Collector<Result> | ThreadModule,
    inputs: FileInput[] = this.input.inputs,
  ): AsyncGenerator<Result> {
    return collectRecords(inputs, collector, this.reading())
  }

  /** Writes the job's one output. */
  write(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void> {
    return writeOutput(outputPath(this.args) ?? process.stdout, chunks, {
      beforeReplace: this.#beforeReplace,
    })
  }

  /** The same, for records that come from elsewhere. Their numbers are the output's, so each problem names it. */
  async writeRecords({ format, options, omissions }: OutputPlan, records: RecordSource): Promise<void> {
    this.report.omissions.add(omissions)
    const handlers = this.report.handlersFor(`writing ${outputPath(this.args) ?? 'standard output'}`)
    await writeRecords(this.#recordOutput, records, {
      ...options,
      ...handlers,
      onError: (error) => {
        if (this.delivered) this.delivered--
        return handlers.onError(error)
      },
      codec: await format.load(),
      beforeReplace: this.#beforeReplace,
    })
  }

  /** Comes before the output is replaced, since the rejected records may exist nowhere else after that. */
  async saveRejects(): Promise<void> {
    await this.rejects?.save()
  }

  get #recordOutput(): FileOutput {
    return (
      outputPath(this.args) ?? (isForTerminal(this.args) ? shieldTerminal(process.stdout) : process.stdout)
    )
  }

  readonly #beforeReplace = async (): Promise<void> => {
    await this.saveRejects()
    const path = outputPath(this.args)
    if (this.delivered === 0 && this.report.rejected > 0 && path !== undefined && isFile(path))
      throw new NothingToWrite()
  }
}
