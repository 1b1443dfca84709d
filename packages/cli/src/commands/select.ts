import { existsSync } from 'node:fs'
import { compileSpec } from '@mrrc/core/marcspec'
import type { Command } from '../command.js'
import { UsageError } from '../failure.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { isForTerminal, OUTPUT_FILE_FLAG, outputPath } from '../output.js'
import { lineFormatter, rowFormatOfPath } from '../rows.js'
import type { Selection } from '../work/select.js'

export const command: Command = {
  usage: 'SPEC... [INPUT...] [OPTIONS]',
  flags: [
    OUTPUT_FILE_FLAG,
    {
      name: 'to',
      short: 't',
      value: 'FORMAT',
      help: "csv (the default), tsv or jsonl; or told from the output's name",
    },
    { name: 'separator', value: 'TEXT', help: 'what joins repeated values in a cell (default: |)' },
    ...INPUT_FLAGS,
    THREADS_FLAG,
  ],
  examples: [
    "mrrc select 001 '245$a' books.mrc",
    "mrrc select 001 008/35-37 '650$a{^2=\\0}' books.xml -o subjects.tsv",
  ],

  run(args) {
    const firstInput = args.positionals.findIndex((word, index) => index > 0 && isInput(word))
    const specs = args.positionals.slice(0, firstInput < 0 ? undefined : firstInput)
    if (specs.length === 0) throw new UsageError("give a MARCspec, as in: mrrc select 001 '245$a' books.mrc")
    for (const spec of specs) compileSpec(spec)
    const named = rowFormatOfPath(outputPath(args))
    const selection: Selection = {
      specs,
      format: args.choice('to', ['csv', 'tsv', 'jsonl']) ?? (named === 'table' ? 'tsv' : named) ?? 'csv',
      separator: args.text('separator') ?? '|',
      forTerminal: isForTerminal(args),
    }
    return Job.run(args, { paths: args.positionals.slice(specs.length) }, async (job) => {
      async function* table(): AsyncGenerator<Uint8Array> {
        const { format, forTerminal } = selection
        let header = format === 'jsonl' ? '' : lineFormatter(format, specs, forTerminal)(specs)
        // The header waits for the first rows, so that an input that cannot be read prints nothing.
        for await (const rows of job.stream<Uint8Array>(workModule('select', selection, { isQuick: true }))) {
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

/** A word that has the look of a spec is taken for one, so that a slip in it is reported as such. */
function isInput(word: string): boolean {
  return existsSync(word) || !/^[\w.]{3}(?:$|[$[^{]|\/[\d#][-\d#]*(?:$|[{^$]))/.test(word)
}
