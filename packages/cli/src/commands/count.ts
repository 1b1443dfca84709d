import { collectRecords, type FileInput } from '@mrrc/core/node'
import { showControls } from '@mrrc/core/tools'
import { formatOfPath } from '@mrrc/formats/node'
import type { Command } from '../command.js'
import { UsageError } from '../failure.js'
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
        if (job.input.options.tables === 'one')
          throw new UsageError('a record may lie in several parts of one table, so --each cannot count them')
        let total = 0
        for (const input of job.input.inputs) {
          const count = await countIn([input])
          total += count
          yield Buffer.from(`${count}\t${typeof input === 'string' ? showControls(input) : '-'}\n`)
        }
        const { inputs } = job.input
        if (inputs.length === 1) return
        // Parts of one table may share records. Read together, they say so; their faults have been told already.
        const tables = inputs.filter(
          (input) => typeof input === 'string' && formatOfPath(input)?.flags?.includes('layout'),
        )
        const quietly = { ...job.reading(), onWarning() {}, onError() {} }
        if (tables.length > 1) for await (const _ of collectRecords(tables, workModule('count'), quietly));
        yield Buffer.from(`${total}\ttotal\n`)
      }
      await job.write(
        args.has('each') ? lineForEach() : [Buffer.from(`${await countIn(job.input.inputs)}\n`)],
      )
      return job.report.conclude()
    }),
}
