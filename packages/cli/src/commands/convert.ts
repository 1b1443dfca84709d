import type { Command } from '../command.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job } from '../job.js'
import { OUTPUT_FLAGS, planOutput } from '../output.js'
import { SHARD_FLAG } from '../shard.js'
import { plural } from '../text.js'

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
    Job.run(args, {}, async (job) => {
      const { records } = await job.convert(planOutput(args))
      return job.report.conclude(`${plural(records, 'record')} written`)
    }),
}
