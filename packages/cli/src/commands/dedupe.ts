import { formatOfPath } from '@mrrc/formats/node'
import { Arguments } from '../arguments.js'
import type { Command } from '../command.js'
import { arrangeFates, Fate } from '../dedupe/fates.js'
import { GroupReport } from '../dedupe/group-report.js'
import { Passes } from '../dedupe/passes.js'
import { withSpooled } from '../dedupe/spool.js'
import { UsageError } from '../failure.js'
import { isFile } from '../guards.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job } from '../job.js'
import { OUTPUT_FLAGS, type OutputPlan, planOutput } from '../output.js'

export const command: Command = {
  usage: '[INPUT...] (--by KEY)... [--keep WHICH] [--against FILE] [--duplicates FILE] [OPTIONS]',
  flags: [
    {
      name: 'by',
      value: 'KEY',
      help: 'oclc, isbn, issn, lccn, content or a MARCspec; any one match is enough',
    },
    {
      name: 'keep',
      value: 'WHICH',
      help: 'first (the default), last, newest (by 005) or fullest (most fields)',
    },
    { name: 'against', value: 'FILE', help: 'also drop what this file already has' },
    { name: 'duplicates', value: 'FILE', help: 'write the dropped records here' },
    ...OUTPUT_FLAGS,
    ...INPUT_FLAGS,
    THREADS_FLAG,
  ],
  examples: [
    'mrrc dedupe books.mrc --by oclc --by isbn --keep newest -o unique.mrc',
    'mrrc dedupe vendor.mrc --by isbn --against catalogue.mrc --duplicates held.mrc -o new.mrc',
  ],

  async run(args) {
    const by = [...new Set(args.all('by'))]
    if (by.length === 0) throw new UsageError('say what makes a duplicate, as in: --by oclc --by isbn')
    const options = { by, keep: args.choice('keep', ['first', 'last', 'newest', 'fullest']) }
    // A wrong key is refused before standard input is read.
    const { createFingerprinter } = await import('@mrrc/edit')
    createFingerprinter(options)
    const against = args.all('against').map((path) => (path === '-' ? process.stdin : path))
    const asidePath = args.text('duplicates')

    return Job.run(args, { tables: against }, (job) => {
      const { inputs } = job.input
      if ([...inputs, ...against].filter((input) => input === process.stdin).length > 1)
        throw new UsageError('standard input can be read only once')
      const plan = planOutput(args)
      const aside =
        asidePath === undefined ? undefined : { path: asidePath, plan: planAside(args, asidePath, plan) }
      if (aside) job.guard.claim(aside.path)

      return withSpooled(inputs, async () => {
        const passes = new Passes(job, args)
        const { duplicates, places, unusedKeys, rejected } = await passes.survey(options, against)
        const { records } = duplicates
        const groups = new GroupReport(duplicates, args.has('verbose'))
        const inOrder = new Uint8Array(records).map((_, at) =>
          duplicates.isKept(at) ? Fate.kept : Fate.dropped,
        )
        for (const index of groups.shown) inOrder[index]! |= Fate.shown
        const sorting = { options, fates: arrangeFates(inOrder, places) }

        // Like the output, an old file stays when every record was rejected.
        if (aside && !(records === 0 && rejected > 0 && isFile(aside.path)))
          await passes.writeDropped(aside.path, aside.plan, sorting)
        await passes.writeKept(plan, sorting, records, groups.members)
        if (records > 0) for (const key of unusedKeys) job.report.say(`no record has a value for --by ${key}`)
        for (const line of groups.lines(job.report)) job.report.say(line)
        return job.report.conclude()
      })
    })
  },
}

/** --duplicates has the format that its name says, or else the output's, whose options it then shares. */
function planAside(args: Arguments, path: string, output: OutputPlan): OutputPlan {
  if (path === '-') throw new UsageError('--duplicates takes the name of a file')
  const format = formatOfPath(path) ?? output.format
  const unwanted = format === output.format ? ['output', 'to'] : OUTPUT_FLAGS.map(({ name }) => name)
  const flags = args.inOrder.filter(([name]) => !unwanted.includes(name))
  return planOutput(new Arguments([], [...flags, ['output', path], ['to', format.name]]))
}
