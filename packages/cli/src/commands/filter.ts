import { compilePattern } from '@mrrc/core/internal'
import type { Arguments } from '../arguments.js'
import type { Command } from '../command.js'
import { UsageError } from '../failure.js'
import { readIdList } from '../id-list.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { OUTPUT_FLAGS, planOutput } from '../output.js'
import { formatNumber, plural } from '../text.js'
import { type Condition, type Filter, FOUND_ID } from '../work/filter.js'

export const command: Command = {
  usage: '[INPUT...] (--where SPEC [--match PATTERN])... [--ids FILE] [OPTIONS]',
  flags: [
    {
      name: 'where',
      short: 'w',
      value: 'SPEC',
      help: 'keep records in which this MARCspec finds a value; all must hold',
    },
    {
      name: 'match',
      short: 'm',
      value: 'PATTERN',
      help: 'a regular expression that a value of the --where before it must match',
    },
    { name: 'ignore-case', short: 'i', help: 'match in any letter case' },
    { name: 'ids', value: 'FILE', help: 'keep records whose 001 is in this list or table' },
    { name: 'invert', help: 'keep the other records' },
    ...OUTPUT_FLAGS,
    ...INPUT_FLAGS,
    THREADS_FLAG,
  ],
  examples: [
    "mrrc filter books.mrc --where '650$a' --match '^Lighthouses' -o lighthouses.mrc",
    "mrrc filter books.mrc --where '856$u' --invert --to mrk",
    'mrrc filter books.mrc --ids wanted.txt -o wanted.xml',
  ],

  run(args) {
    const conditions = conditionsOf(args)
    const lists = args.all('ids')
    if (conditions.length + lists.length === 0)
      throw new UsageError("say what to keep, as in: --where '650$a' --match Cats, or --ids FILE")
    return Job.run(args, { lists }, async (job) => {
      const idLists = lists.map(readIdList)
      const found = new Set<string>()
      const onTally = (name: string, file?: string): void => {
        if (name.startsWith(FOUND_ID)) found.add(name.slice(FOUND_ID.length))
        else job.report.handlers.onTally(name, file)
      }
      const filter: Filter = {
        conditions,
        idLists: idLists.map(({ ids }) => ids),
        invert: args.has('invert'),
      }
      const steps = [workModule('filter', filter, { isQuick: true })]
      const { records, dropped = 0 } = await job.convert(planOutput(args), { steps, onTally })
      for (const remark of idLists.flatMap((list) => list.remarks(found))) job.report.say(remark)
      return job.report.conclude(`${formatNumber(records)} of ${plural(records + dropped, 'record')} kept`)
    })
  },
}

function conditionsOf(args: Arguments): Condition[] {
  const conditions: Condition[] = []
  for (const [name, text] of args.inOrder) {
    if (name === 'where') conditions.push({ spec: text })
    if (name !== 'match') continue
    const last = conditions.at(-1)
    if (!last || last.pattern) throw new UsageError('each --match must follow its own --where')
    last.pattern = compilePattern(text.normalize('NFC'), args.has('ignore-case') ? 'i' : '')
  }
  return conditions
}
