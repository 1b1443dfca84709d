import { writeOutput } from '@mrrc/core/node'
import { INPUT_FLAGS } from '../input.js'
import { Job } from '../job.js'
import { SHARD_FLAG } from '../shard.js'
import type { Command } from './index.js'

export const command: Command = {
  usage: '[INPUT...] [OPTIONS]',
  flags: [...INPUT_FLAGS, SHARD_FLAG],
  examples: ['mrrc count books.mrc', 'mrrc count dump-*.xml.gz'],

  run: (args) =>
    Job.run(args, args.positionals, async (job) => {
      let count = 0
      for await (const records of job.batches()) count += records.length
      await writeOutput(job.output, [Buffer.from(`${count}\n`)])
      return job.report.conclude()
    }),
}
