import type { Arguments } from '../arguments.js'
import type { Command } from '../command.js'
import { Exit, UsageError } from '../failure.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { isForTerminal, OUTPUT_FILE_FLAG, outputPath } from '../output.js'
import { COLOR_FLAG, wantsColor } from '../paint.js'
import { NO_FORMULA_GUARD_FLAG, refuseMisleadingName, rowFormatOfPath, rowStyleOf } from '../row-options.js'
import { formatRows, type RowFormat } from '../rows.js'

export const command: Command = {
  usage: '[INPUT...] [OPTIONS]',
  flags: [
    { name: 'json', help: 'print one JSON object, with "problems", "records" and "totals"' },
    { name: 'summary', help: 'print only the totals by rule and tag' },
    { name: 'ignore', value: 'RULE[:TAG]', help: 'leave out a rule, or a rule for one tag; may be repeated' },
    { name: 'schema', value: 'FILE', help: "lay an Avram schema over MARC 21's; may be repeated" },
    { name: 'local', help: "also report local fields, and OCLC's fields and encoding levels" },
    { name: 'fail-on', value: 'SEVERITY', help: 'what gives the status 1: error (the default) or warning' },
    { ...OUTPUT_FILE_FLAG, help: 'write here; .xlsx, .csv, .tsv and .jsonl give a row for each finding' },
    { name: 'bom', help: 'csv, tsv: start with a byte order mark, by which Excel knows UTF-8' },
    NO_FORMULA_GUARD_FLAG,
    COLOR_FLAG,
    ...INPUT_FLAGS.filter(({ name }) => !['strict', 'rejects'].includes(name)),
    THREADS_FLAG,
  ],
  examples: [
    'mrrc lint books.mrc',
    'mrrc lint books.mrc --summary --ignore undefinedSubfield:035',
    'mrrc lint books.mrc -o findings.xlsx',
  ],

  run(args) {
    const failsOnWarning = args.choice('fail-on', ['error', 'warning']) === 'warning'
    const format = chooseFormat(args)
    if (args.has('bom') && format !== 'csv' && format !== 'tsv')
      throw new UsageError('--bom applies only to a .csv or .tsv output')
    return Job.run(args, { lists: args.all('schema') }, async (job) => {
      // Loaded by its address, so that it stays out of the file with which every command starts.
      const { LintReport }: typeof import('../work/lint.js') = await import(String(workModule('lint').module))
      const report = await LintReport.open(
        job,
        (settings) => workModule('lint', settings, { isQuick: true }),
        {
          layout: format === 'text' || format === 'json' ? format : 'rows',
          isSummary: args.has('summary'),
          inColor: wantsColor(args),
          forTerminal: isForTerminal(args),
          schemaPaths: args.all('schema'),
          ignore: args.all('ignore'),
          local: args.has('local'),
        },
      )
      if (format === 'text') await job.write(report.text())
      else if (format === 'json') await job.write(report.json())
      else await job.write(formatRows(format, report.columns, report.rows(), rowStyleOf(args, format)))
      job.report.conclude()
      return report.count('error') > 0 || (failsOnWarning && report.count('warning') > 0)
        ? Exit.found
        : Exit.done
    })
  },
}

function chooseFormat(args: Arguments): 'text' | 'json' | RowFormat {
  const path = outputPath(args)
  const format = rowFormatOfPath(path)
  if (format !== undefined && format !== 'table') {
    if (args.has('json')) throw new UsageError(`--json does not apply to ${format} output`)
    return format
  }
  if (args.has('json') || /\.json(?:\.gz)?$/i.test(path ?? '')) return 'json'
  refuseMisleadingName(path)
  return 'text'
}
