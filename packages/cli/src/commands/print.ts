import { defineWork } from '../define-work.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job } from '../job.js'
import { OUTPUT_FILE_FLAG } from '../output.js'
import { COLOR_FLAG, painter, paintField, wantsColor } from '../paint.js'
import type { Command } from './index.js'

export const printing = defineWork('print', (_, { inColor }: { inColor?: boolean }) => {
  const paint = painter(inColor === true)
  return {
    write({ leader, fields }, out) {
      for (const field of [{ tag: 'LDR', value: leader }, ...fields])
        out.writeText(`${paintField(field, paint)}\n`)
      out.writeText('\n')
    },
  }
})

export const command: Command = {
  usage: '[INPUT...] [OPTIONS]',
  flags: [OUTPUT_FILE_FLAG, COLOR_FLAG, ...INPUT_FLAGS, THREADS_FLAG],
  examples: ['mrrc print books.mrc | head -40', 'mrrc print books.parquet --color always | less -R'],

  run: (args) =>
    Job.run(args, args.positionals, async (job) => {
      await job.convert(printing, { write: { inColor: wantsColor(args) } })
      return job.report.conclude()
    }),
}
