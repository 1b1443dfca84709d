import { type MarcWarning, validateRecord } from '@mrrc/core'
import { writeOutput } from '@mrrc/core/node'
import { showControls } from '@mrrc/core/tools'
import { defineWork } from '../define-work.js'
import { Exit } from '../failure.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job } from '../job.js'
import { columns, formatNumber, plural } from '../text.js'
import type { Command } from './index.js'

/** Departures travel as warnings, which get their record's place and keep their order on any thread. */
export const validating = defineWork('validate', (context) => ({
  write(record) {
    for (const departure of validateRecord(record)) context.warn(departure.code, departure.reason, departure)
  },
}))

export const command: Command = {
  usage: '[INPUT...] [OPTIONS]',
  flags: [
    { name: 'json', help: 'print one JSON object, with "problems" and "totals"' },
    ...INPUT_FLAGS.filter(({ name }) => !['strict', 'lenient', 'rejects', 'verbose'].includes(name)),
    THREADS_FLAG,
  ],
  examples: ['mrrc validate books.mrc', 'mrrc validate books.xml --json > report.json'],

  run: (args) =>
    Job.run(args, args.positionals, async (job) => {
      const asJson = args.has('json')
      const namesFiles = job.input.inputs.length > 1
      const totals = new Map<string, number>()
      let count = 0
      let unprinted = asJson ? '{"problems":[' : ''

      const note =
        (isRejected: boolean) =>
        (problem: MarcWarning): void => {
          const { code, reason, file, recordNumber, controlNumber, tag, subfield, offset, line, message } =
            problem
          totals.set(code, (totals.get(code) ?? 0) + 1)
          const entry = {
            code,
            reason,
            isRejected,
            file,
            recordNumber,
            controlNumber,
            tag,
            subfield,
            offset,
            line,
          }
          if (asJson) unprinted += `${count > 0 ? ',' : ''}\n${JSON.stringify(entry)}`
          else unprinted += `${namesFiles ? `${showControls(file ?? '-')}: ` : ''}${message} [${code}]\n`
          count++
        }
      const print = (): Promise<void> => {
        const text = Buffer.from(unprinted)
        unprinted = ''
        job.report.progress.clear()
        return writeOutput(job.output, [text])
      }
      const { records, rejected } = await job.convert(validating, {
        // A deletion is news, not a fault.
        onWarning: (warning) =>
          (warning.code === 'DELETED_RECORD' ? job.report.handlers.onWarning : note(false))(warning),
        onError: note(true),
        onProgress: print,
      })

      const byCount = [...totals].sort(([, left], [, right]) => right - left)
      if (asJson)
        unprinted += `\n],"records":${records + rejected},"totals":${JSON.stringify(Object.fromEntries(byCount))}}\n`
      else {
        const table =
          count > 0 ? `:\n${columns(byCount.map(([code, total]) => [code, formatNumber(total)]))}` : ''
        unprinted += `${count > 0 ? '\n' : ''}${plural(count, 'problem')} in ${plural(records + rejected, 'record')}${table}\n`
      }
      await print()
      return count > 0 ? Exit.found : Exit.done
    }),
}
