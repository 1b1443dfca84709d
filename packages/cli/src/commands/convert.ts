import { existsSync } from 'node:fs'
import { convertRecords, type Progress } from '@mrrc/core/node'
import { INPUT_FLAGS, planInput, THREADS_FLAG } from '../input.js'
import { OUTPUT_FLAGS, planOutput, refuseOverwrites } from '../output.js'
import { withReport } from '../report.js'
import { plural } from '../text.js'
import type { Command } from './index.js'

/** Ends a job that would replace an existing file with an empty one. */
class NothingToWrite extends Error {}

export const command: Command = {
  usage: '[INPUT...] [-o OUTPUT] [OPTIONS]',
  flags: [...OUTPUT_FLAGS, ...INPUT_FLAGS, THREADS_FLAG],
  examples: [
    'mrrc convert books.mrc -o books.cbor',
    'mrrc convert legacy.mrc -o utf8.mrc --rejects bad.mrc',
    'mrrc convert a.mrc b.mrc.gz -o all.mrc.gz --output-encoding marc8',
    'mrrc convert russian.mrc --encoding windows-1251 --to cbor > russian.cbor',
  ],

  async run(args) {
    const { inputs, chooseCodec, options: read } = planInput(args)
    const { output, format, options: write } = planOutput(args)
    refuseOverwrites(inputs, [output, args.text('rejects')])
    const threads = args.count('threads')
    const to = await format.load()

    return withReport(args, inputs.length, async (report) => {
      const onProgress = (progress: Progress): void => {
        const { isDone, records, rejected } = progress
        if (isDone && records === 0 && rejected > 0 && typeof output === 'string' && existsSync(output))
          throw new NothingToWrite()
        if (typeof output === 'string' || !process.stdout.isTTY) report.progress.update(progress)
      }
      try {
        const options = { from: chooseCodec, to, read, write, threads, onProgress, ...report.handlers }
        const { records } = await convertRecords(inputs, output, options)
        return report.conclude(`${plural(records, 'record')} written`)
      } catch (error) {
        if (error instanceof NothingToWrite) return report.conclude(`${output} left as it was`)
        throw error
      }
    })
  },
}
