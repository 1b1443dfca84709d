// What the commands that read records have in common.
import { fstatSync } from 'node:fs'
import type { MarcRecord, StreamingCodec } from '@mrrc/core'
import {
  type ConvertOptions,
  convertRecords,
  type FileOutput,
  type Progress,
  readRecords,
} from '@mrrc/core/node'
import type { Arguments } from './arguments.js'
import type { Exit } from './failure.js'
import { type InputPlan, planInput } from './input.js'
import { isForTerminal, outputPath, refuseOverwrites } from './output.js'
import { type Report, withReport } from './report.js'

export class Job {
  private constructor(
    private readonly args: Arguments,
    readonly input: InputPlan,
    readonly output: FileOutput,
    readonly report: Report,
  ) {}

  static run(args: Arguments, paths: string[], work: (job: Job) => Promise<Exit>): Promise<Exit> {
    const input = planInput(args, paths)
    const path = outputPath(args)
    refuseOverwrites(input.inputs, [path, args.text('rejects')])
    return withReport(args, input.inputs.length, input.omissions, (report) =>
      work(new Job(args, input, path ?? process.stdout, report)),
    )
  }

  /** Passes every record to `to`, on threads. */
  convert<Options>(
    to: StreamingCodec<object, Options>,
    options: ConvertOptions<object, Options> = {},
  ): Promise<Progress> {
    const { inputs, chooseCodec, options: read } = this.input
    // A bar would be drawn over the output, and a report in a pipe is on its way to a pager.
    const isReport = to.extensions.length === 0 && this.output === process.stdout && !isOutputAFile()
    const showsProgress = !isForTerminal(this.args) && !isReport
    return convertRecords(inputs, this.output, {
      ...this.report.handlers,
      ...options,
      from: chooseCodec,
      to,
      read,
      threads: this.args.count('threads'),
      onProgress: async (progress) => {
        await options.onProgress?.(progress)
        if (showsProgress) this.report.progress.update(progress)
      },
    }).finally(() => this.report.progress.clear())
  }

  /** The records of the inputs, on this thread. */
  async *batches(inputs = this.input.inputs, extra: object = {}): AsyncGenerator<MarcRecord[]> {
    const { chooseCodec, options } = this.input
    for (const input of inputs)
      yield* readRecords(input, {
        ...options,
        ...extra,
        ...this.report.handlers,
        codec: chooseCodec,
      }).batches()
  }
}

/** Without `bigint`, the stat of a pipe is left where Node's `realpath` reads it, and imports stop following links. */
function isOutputAFile(): boolean {
  return fstatSync(1, { bigint: true }).isFile()
}
