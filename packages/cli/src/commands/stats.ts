import { labelOfEncoding } from '@mrrc/core/internal'
import { showControls } from '@mrrc/core/tools'
import type { Command } from '../command.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { OUTPUT_FILE_FLAG } from '../output.js'
import { COLOR_FLAG, type Paint, painter, wantsColor } from '../paint.js'
import { type Summary, summarize } from '../statistics.js'
import { formatNumber, plural } from '../text.js'

const BAR_WIDTH = 20

export const command: Command = {
  usage: '[INPUT...] [OPTIONS]',
  flags: [
    { name: 'json', help: 'print one JSON object' },
    OUTPUT_FILE_FLAG,
    COLOR_FLAG,
    ...INPUT_FLAGS,
    THREADS_FLAG,
  ],
  examples: ['mrrc stats books.mrc', 'mrrc stats books.mrc --json'],

  run: (args) =>
    Job.run(args, {}, async (job) => {
      const paint = painter(wantsColor(args))
      const summary = await summarize(job.collect(workModule('stats', undefined, { isQuick: true })))
      await job.write([
        Buffer.from(`${args.has('json') ? JSON.stringify(summary, null, 2) : describe(summary, paint)}\n`),
      ])
      return job.report.conclude()
    }),
}

function describe({ records, types, encodings, fields }: Summary, paint: Paint): string {
  if (records === 0) return '0 records'
  const countWidth = formatNumber(records).length
  const row = (label: string, width: number, count: number): string => {
    const share = Math.min(1, count / records)
    const bar = paint(
      'cyan',
      '█'
        .repeat(Math.round(share * BAR_WIDTH))
        .padEnd(1, '▏')
        .padEnd(BAR_WIDTH),
    )
    return `  ${showControls(label).padEnd(width)}  ${formatNumber(count).padStart(countWidth)} ${(share * 100).toFixed(1).padStart(5)}% ${bar}`
  }
  const section = (title: string, counts: [string, number][]): string[] => {
    const width = Math.max(...counts.map(([label]) => label.length))
    return [
      '',
      paint('bold', title),
      ...counts
        .sort(([, left], [, right]) => right - left)
        .map(([label, count]) => row(label, width, count).trimEnd()),
    ]
  }
  const fieldRows = fields.flatMap(({ tag, records: count, occurrences, subfields }) => {
    const uses = subfields.map(
      (each) => `${paint('green', `$${showControls(each.code)}`)} ${formatNumber(each.occurrences)}`,
    )
    const lines = Array.from(
      { length: Math.ceil(uses.length / 7) },
      (_, line) => `       ${uses.slice(line * 7, line * 7 + 7).join('  ')}`,
    )
    return [`${row(tag, 3, count)} ${paint('faint', plural(occurrences, 'field'))}`, ...lines]
  })
  return [
    plural(records, 'record'),
    ...section('Record types', Object.entries(types)),
    ...section(
      'Encodings',
      Object.entries(encodings).map(([name, count]) => [labelOfEncoding(name), count]),
    ),
    '',
    paint('bold', 'Fields, by the records that have them, and their subfields'),
    ...fieldRows,
  ].join('\n')
}
