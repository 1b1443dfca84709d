import type { MarcWarning } from '@mrrc/core'
import { showControls } from '@mrrc/core/tools'
import type { Command } from '../command.js'
import { Exit } from '../failure.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { columns, formatNumber, plural } from '../text.js'

export const command: Command = {
  usage: '[INPUT...] [OPTIONS]',
  flags: [
    { name: 'json', help: 'print one JSON object, with "problems" and "totals"' },
    ...INPUT_FLAGS.filter(({ name }) => !['strict', 'lenient', 'rejects', 'verbose'].includes(name)),
    THREADS_FLAG,
  ],
  examples: ['mrrc validate books.mrc', 'mrrc validate books.xml --json > report.json'],

  run: (args) =>
    Job.run(args, {}, async (job) => {
      const asJson = args.has('json')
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
          else
            unprinted += `${job.report.namesFile(file) ? `${showControls(file ?? '-')}: ` : ''}${message} [${code}]\n`
          count++
        }
      const takeText = (): Uint8Array => {
        const text = Buffer.from(unprinted)
        unprinted = ''
        return text
      }
      async function* findings(): AsyncGenerator<Uint8Array> {
        let seen = 0
        const batches = job.stream(workModule('validate'), {
          // These are news, not faults.
          onWarning: (warning) =>
            (['DELETED_RECORD', 'SKIPPED_FILE'].includes(warning.code)
              ? job.report.handlers.onWarning
              : note(false))(warning),
          onError: note(true),
          onProgress({ records, rejected }) {
            seen = records + rejected
          },
        })
        for await (const _ of batches) yield takeText()
        const byCount = [...totals].sort(([, left], [, right]) => right - left)
        if (asJson)
          unprinted += `\n],"records":${seen},"totals":${JSON.stringify(Object.fromEntries(byCount))}}\n`
        else {
          const table =
            count > 0 ? `:\n${columns(byCount.map(([code, total]) => [code, formatNumber(total)]))}` : ''
          unprinted += `${count > 0 ? '\n' : ''}${plural(count, 'problem')} in ${plural(seen, 'record')}${table}\n`
        }
        yield takeText()
      }
      await job.write(findings())
      return count > 0 ? Exit.found : Exit.done
    }),
}
