import type { Command } from '../command.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { OUTPUT_FILE_FLAG } from '../output.js'
import { COLOR_FLAG, wantsColor } from '../paint.js'

export const command: Command = {
  usage: '[INPUT...] [OPTIONS]',
  flags: [OUTPUT_FILE_FLAG, COLOR_FLAG, ...INPUT_FLAGS, THREADS_FLAG],
  examples: ['mrrc print books.mrc | head -40', 'mrrc print books.parquet --color always | less -R'],

  run: (args) =>
    Job.run(args, {}, async (job) => {
      await job.write(job.stream(workModule('print', { inColor: wantsColor(args) })))
      return job.report.conclude()
    }),
}
