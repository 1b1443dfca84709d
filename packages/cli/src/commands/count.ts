import type { FileInput } from '@mrrc/core/node'
import { showControls } from '@mrrc/core/tools'
import type { Command } from '../command.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { SHARD_FLAG } from '../shard.js'

export const command: Command = {
  usage: '[INPUT...] [OPTIONS]',
  flags: [
    ...INPUT_FLAGS,
    SHARD_FLAG,
    { name: 'each', help: 'a line for each file, then the total' },
    THREADS_FLAG,
  ],
  examples: ['mrrc count books.mrc', 'mrrc count dump-*.xml.gz --each'],

  run: (args) =>
    Job.run(args, {}, async (job) => {
      async function countIn(inputs: FileInput[]): Promise<number> {
        let total = 0
        for await (const count of job.collect<number>(
          workModule('count', undefined, { isQuick: true }),
          inputs,
        ))
          total += count
        return total
      }
      async function* lineForEach(): AsyncGenerator<Uint8Array> {
        let total = 0
        for (const input of job.input.inputs) {
          const count = await countIn([input])
          total += count
          yield Buffer.from(`${count}\t${typeof input === 'string' ? showControls(input) : '-'}\n`)
        }
        if (job.input.inputs.length > 1) yield Buffer.from(`${total}\ttotal\n`)
      }
      await job.write(
        args.has('each') ? lineForEach() : [Buffer.from(`${await countIn(job.input.inputs)}\n`)],
      )
      return job.report.conclude()
    }),
}
