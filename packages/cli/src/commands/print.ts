import type { Collector } from '@mrrc/core'
import type { PipelineOptions } from '@mrrc/core/node'
import { quote, showControls } from '@mrrc/core/tools'
import type { Arguments } from '../arguments.js'
import type { Command } from '../command.js'
import { explainingPrinter } from '../explain-record.js'
import { UsageError } from '../failure.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { OUTPUT_FILE_FLAG } from '../output.js'
import { COLOR_FLAG, wantsColor } from '../paint.js'
import type { Printing } from '../print-record.js'
import { isInRanges, type Range, rangesOf } from '../ranges.js'
import { plural } from '../text.js'
import printing from '../work/print.js'

export const command: Command = {
  usage: '[INPUT...] [OPTIONS]',
  flags: [
    { name: 'records', value: 'A,B...', help: 'print only these records of each input, as in 1,5-9,20-' },
    { name: 'tags', value: 'A,B...', help: 'print only these fields, as in LDR,245,6XX' },
    { name: 'explain', help: 'name each field and its parts, and decode the leader, 006, 007 and 008' },
    OUTPUT_FILE_FLAG,
    COLOR_FLAG,
    ...INPUT_FLAGS,
    THREADS_FLAG,
  ],
  examples: [
    'mrrc print books.mrc --records 1,5-9 --tags 245,6XX',
    'mrrc print books.mrc --records 1 --explain',
    'mrrc print books.parquet --color always | less -R',
  ],

  run(args) {
    const settings: Printing = { inColor: wantsColor(args), tags: tagsOf(args) }
    const ranges = rangesOf(args, 'records')
    const explains = args.has('explain')
    const work = workModule(explains ? 'explain' : 'print', settings, {
      isQuick: !explains && settings.tags.length === 0,
    })
    return Job.run(args, {}, async (job) => {
      if (ranges.length === 0) await job.write(job.stream(work))
      else {
        const printer = explains
          ? explainingPrinter(await import('@mrrc/lint'), settings)
          : printing(settings)
        await job.write(printRanges(job, printer, ranges))
      }
      return job.report.conclude()
    })
  },
}

function tagsOf(args: Arguments): string[] {
  return args
    .all('tags')
    .flatMap((list) => list.trim().split(/\s*,\s*/))
    .map((tag) => {
      if (tag.length !== 3 || /^x[x\d]{2}$/i.test(tag))
        throw new UsageError(`--tags takes tags such as 001,245,6XX, not ${quote(tag)}`)
      return tag === 'ldr' ? 'LDR' : tag
    })
}

/** Stops reading each input at the batch that holds the last record wanted, and reports nothing beyond that record. */
async function* printRanges(
  job: Job,
  printer: Collector<Uint8Array>,
  ranges: Range[],
): AsyncGenerator<Uint8Array> {
  const last = Math.max(...ranges.map(([, end]) => end))
  const highestNamed = Math.max(...ranges.flat().filter(Number.isFinite))
  const { onWarning, onError } = job.report.handlers
  const { inputs, options } = job.input
  for (const group of options.tables === 'one' ? [inputs] : inputs.map((each) => [each])) {
    const [input] = group
    let reached = 0
    let hasMembers = false
    const picker: Collector<Uint8Array> = {
      add(record, context) {
        reached = Math.max(reached, context.recordNumber)
        hasMembers ||= context.file !== undefined && context.file !== input
        if (isInRanges(context.recordNumber, ranges)) printer.add(record, context)
      },
      take: () => printer.take(),
    }
    const handlers: PipelineOptions = {
      onWarning(warning) {
        if (warning.recordNumber === undefined || isInRanges(warning.recordNumber, ranges)) onWarning(warning)
      },
      onError(error) {
        const number = error.recordNumber ?? 0
        reached = Math.max(reached, number)
        if (number <= last) onError(error)
      },
    }
    for await (const text of job.stream(picker, handlers, group)) {
      yield text
      if (reached >= last && !hasMembers) break
    }
    const name = typeof input === 'string' ? showControls(input) : 'the input'
    if (reached < highestNamed) job.report.say(`${name} has only ${plural(reached, 'record')}`)
  }
}
