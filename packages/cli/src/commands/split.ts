import { splitRecords } from '@mrrc/core/node'
import type { Command } from '../command.js'
import { UsageError } from '../failure.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job } from '../job.js'
import { OUTPUT_FLAGS, outputPath, planOutput } from '../output.js'
import { Parts } from '../parts.js'
import { plural } from '../text.js'

export const command: Command = {
  usage: '[INPUT...] (--count N | --size SIZE) -o NAME [OPTIONS]',
  flags: [
    { name: 'count', short: 'n', value: 'N', help: 'the most records in a part' },
    { name: 'size', value: 'SIZE', help: 'the most bytes in a part, before gzip, as in 500k or 10M' },
    ...OUTPUT_FLAGS.map((flag) =>
      flag.name === 'output' ? { ...flag, help: 'part.mrc gives part-0001.mrc, part-0002.mrc...' } : flag,
    ),
    ...INPUT_FLAGS,
    THREADS_FLAG,
  ],
  examples: ['mrrc split dump.mrc --count 1000 -o part.mrc', 'mrrc split dump.mrc --size 10M -o upload.xml'],

  run(args) {
    const limits = { count: args.count('count'), size: args.size('size') }
    if ((limits.count ?? limits.size) === undefined || !args.has('output'))
      throw new UsageError('give --count N or --size SIZE, and -o NAME')
    const name = outputPath(args)
    if (name === undefined) throw new UsageError('parts cannot go to standard output')
    return Job.run(args, {}, async (job) => {
      const options = await job.converting(planOutput(args), {
        onProgress: ({ isDone }) => isDone && job.saveRejects(),
      })
      if (limits.size !== undefined && !('encodeRecord' in options.to!))
        throw new UsageError(`the size of ${options.to!.name} cannot be told record by record; use --count`)
      const parts = new Parts(name)
      const claimPart = (number: number): string => {
        job.guard.claim(parts.pathOf(number))
        return parts.pathOf(number)
      }
      const beforeReplace = (): void => void parts.written++
      try {
        await splitRecords(job.input.inputs, claimPart, { ...options, ...limits, beforeReplace })
      } catch (error) {
        if (parts.written > 0)
          job.report.say(`the split is incomplete: it wrote only ${parts.describeWritten()}`)
        throw error
      } finally {
        const stale = parts.describeStale()
        if (stale) job.report.say(`warning: not from this split, and left as found: ${stale}`)
      }
      return job.report.conclude(`${plural(parts.written, 'part')} written`)
    })
  },
}
