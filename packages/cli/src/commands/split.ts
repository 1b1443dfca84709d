import { basename } from 'node:path'
import type { Codec, MarcRecord } from '@mrrc/core'
import { UsageError } from '../failure.js'
import { INPUT_FLAGS } from '../input.js'
import { Job } from '../job.js'
import { OUTPUT_FLAGS, type OutputPlan, planOutput, refuseOverwrites } from '../output.js'
import { plural } from '../text.js'
import { writeSelected } from '../write-selected.js'
import type { Command } from './index.js'

/** Given the next record and how many the part has so far, says whether the record fits, and counts it. */
type Gauge = (record: MarcRecord, countInPart: number) => boolean

export const command: Command = {
  usage: '[INPUT...] (--count N | --size SIZE) -o NAME [OPTIONS]',
  flags: [
    { name: 'count', short: 'n', value: 'N', help: 'the most records in a part' },
    { name: 'size', value: 'SIZE', help: 'the most bytes in a part, before gzip, as in 500k or 10M' },
    ...OUTPUT_FLAGS.map((flag) =>
      flag.name === 'output' ? { ...flag, help: 'part.mrc gives part-0001.mrc, part-0002.mrc...' } : flag,
    ),
    ...INPUT_FLAGS,
  ],
  examples: ['mrrc split dump.mrc --count 1000 -o part.mrc', 'mrrc split dump.mrc --size 10M -o upload.xml'],

  run(args) {
    const count = args.count('count') ?? Infinity
    const size = args.size('size')
    if ((count === Infinity && size === undefined) || !args.has('output'))
      throw new UsageError('give --count N or --size SIZE, and -o NAME')
    return Job.run(args, args.positionals, async (job) => {
      const plan = planOutput(args)
      const { output } = plan
      if (typeof output !== 'string') throw new UsageError('parts cannot go to standard output')
      const fits: Gauge = size === undefined ? () => true : await sizeGauge(size, plan)
      const records = flatten(job.batches())
      let next = await records.next()

      async function* part(): AsyncGenerator<MarcRecord> {
        for (
          let taken = 0;
          !next.done && taken < count && (fits(next.value, taken) || taken === 0);
          taken++
        ) {
          yield next.value
          next = await records.next()
        }
      }
      let parts = 0
      while (!next.done) {
        const path = partPath(output, ++parts)
        refuseOverwrites(job.input.inputs, [path])
        await writeSelected({ ...plan, output: path }, part(), job.report)
      }
      return job.report.conclude(`${plural(parts, 'part')} written`)
    })
  },
}

async function* flatten(batches: AsyncIterable<MarcRecord[]>): AsyncGenerator<MarcRecord> {
  for await (const records of batches) yield* records
}

function partPath(name: string, number: number): string {
  const [ending] = /(?:\.\w+)?(?:\.gz)?$/.exec(basename(name))!
  return `${name.slice(0, name.length - ending.length)}-${String(number).padStart(4, '0')}${ending}`
}

async function sizeGauge(size: number, { format, options }: OutputPlan): Promise<Gauge> {
  const codec = (await format.load()) as Codec
  if (!('encodeRecord' in codec))
    throw new UsageError(`the size of ${format.name} cannot be told record by record; use --count`)
  // What is wrong with a record, or left out of it, is reported when it is really written.
  const quiet = { ...options, onOmitted: undefined, onError() {} }
  const encode = (records: MarcRecord[]): Uint8Array => codec.encode(records, quiet)
  const emptySize = encode([]).length
  let used = 0
  return (record, countInPart) => {
    const bytes = encode([record])
    // Later in a file a record may need a comma, or a longer number on each of its lines.
    const lines = format.isText ? bytes.reduce((sum, byte) => sum + Number(byte === 0x0a), 0) : 0
    const allowance = format.name === 'csv' ? lines * String(countInPart + 1).length : Math.min(lines, 1)
    used = (countInPart === 0 ? emptySize : used) + bytes.length - emptySize + allowance
    return used <= size
  }
}
