import { extensionOf } from '@mrrc/formats/tools'
import type { Arguments } from '../arguments.js'
import { leadingColumns } from '../columns.js'
import type { Command } from '../command.js'
import { UsageError } from '../failure.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { OUTPUT_FILE_FLAG, outputPath } from '../output.js'
import { NO_FORMULA_GUARD_FLAG, refuseMisleadingName, rowFormatOfPath, rowStyleOf } from '../row-options.js'
import { formatRows, headerLine } from '../rows.js'
import type { Selection } from '../work/select.js'

export const command: Command = {
  usage: '[NAME=]SPEC... [INPUT...] [OPTIONS]',
  flags: [
    OUTPUT_FILE_FLAG,
    {
      name: 'to',
      short: 't',
      value: 'FORMAT',
      help: "csv (the default), tsv, jsonl or xlsx; or told from the output's name",
    },
    { name: 'separator', value: 'TEXT', help: 'what joins repeated values in a cell (default: |)' },
    { name: 'bom', help: 'csv, tsv: start with a byte order mark, by which Excel knows UTF-8' },
    NO_FORMULA_GUARD_FLAG,
    ...INPUT_FLAGS,
    THREADS_FLAG,
  ],
  examples: [
    "mrrc select 001 '245$a' books.mrc",
    "mrrc select Id=001 'Title=245$a' books.mrc -o titles.xlsx",
    "mrrc select 001 008/35-37 '650$a{^2=\\0}' books.xml -o subjects.tsv",
  ],

  run(args) {
    const columns = leadingColumns(args.positionals)
    const format = chooseFormat(args)
    const selection: Selection = {
      specs: columns.map(({ spec }) => spec),
      names: columns.map(({ name }) => name),
      format,
      separator: args.text('separator') ?? '|',
      style: rowStyleOf(args, format),
    }
    if (args.has('bom') && !selection.style.bom)
      throw new UsageError(`--bom does not apply to ${format} output`)
    return Job.run(args, { paths: args.positionals.slice(columns.length) }, async (job) => {
      const work = workModule('select', selection, { isQuick: true })
      async function* table(): AsyncGenerator<Uint8Array> {
        if (format === 'xlsx')
          return yield* formatRows(format, selection.names, job.stream<string[][]>(work), selection.style)
        let header = headerLine(format, selection.names, selection.style)
        // The header waits for the first rows, so that an input that cannot be read prints nothing.
        for await (const rows of job.stream<Uint8Array>(work)) {
          if (header) yield Buffer.from(header)
          header = ''
          yield rows
        }
        if (header) yield Buffer.from(header)
      }
      await job.write(table())
      return job.report.conclude()
    })
  },
}

function chooseFormat(args: Arguments): Selection['format'] {
  const path = outputPath(args)
  const format = args.choice('to', ['csv', 'tsv', 'jsonl', 'xlsx']) ?? rowFormatOfPath(path)
  if (format) return format === 'table' ? 'tsv' : format
  if (extensionOf(path ?? '') === '.ndjson') return 'jsonl'
  refuseMisleadingName(path)
  return 'csv'
}
