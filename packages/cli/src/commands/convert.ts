import { existsSync } from 'node:fs'
import type { Progress } from '@mrrc/core/node'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job } from '../job.js'
import { OUTPUT_FLAGS, planOutput } from '../output.js'
import { SHARD_FLAG } from '../shard.js'
import { plural } from '../text.js'
import type { Command } from './index.js'

/** Ends a job that would replace an existing file with an empty one. */
class NothingToWrite extends Error {}

export const command: Command = {
  usage: '[INPUT...] [-o OUTPUT] [OPTIONS]',
  flags: [...OUTPUT_FLAGS, ...INPUT_FLAGS, THREADS_FLAG, SHARD_FLAG],
  examples: [
    'mrrc convert books.mrc -o books.xml',
    'mrrc convert legacy.mrc -o utf8.mrc --rejects bad.mrc',
    'mrrc convert a.mrc b.xml.gz -o all.mrc.gz --output-encoding marc8',
    'mrrc convert russian.mrc --encoding windows-1251 --to jsonl',
  ],

  run: (args) =>
    Job.run(args, args.positionals, async (job) => {
      const { output, format, options: write, omissions } = planOutput(args)
      job.report.omissions.add(omissions)
      const onProgress = ({ isDone, records, rejected }: Progress): void => {
        if (isDone && records === 0 && rejected > 0 && typeof output === 'string' && existsSync(output))
          throw new NothingToWrite()
      }
      try {
        const { records } = await job.convert(await format.load(), { write, onProgress })
        return job.report.conclude(`${plural(records, 'record')} written`)
      } catch (error) {
        if (error instanceof NothingToWrite) return job.report.conclude(`${output} left as it was`)
        throw error
      }
    }),
}
