import { readFileSync } from 'node:fs'
import type { MarcRecord } from '@mrrc/core'
import { compileSpec } from '@mrrc/core/marcspec'
import { createTranscoder, normalizeText } from '@mrrc/core/tools'
import type { Arguments } from '../arguments.js'
import { UsageError } from '../failure.js'
import { INPUT_FLAGS } from '../input.js'
import { Job } from '../job.js'
import { OUTPUT_FLAGS, planOutput } from '../output.js'
import { formatNumber, plural } from '../text.js'
import { writeSelected } from '../write-selected.js'
import type { Command } from './index.js'

type Test = (record: MarcRecord) => boolean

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
    { name: 'ids', value: 'FILE', help: 'keep records whose 001 is a line of this file' },
    { name: 'invert', help: 'keep the other records' },
    ...OUTPUT_FLAGS,
    ...INPUT_FLAGS,
  ],
  examples: [
    "mrrc filter books.mrc --where '650$a' --match '^Lighthouses' -o lighthouses.mrc",
    "mrrc filter books.mrc --where '856$u' --invert --to mrk",
    'mrrc filter books.mrc --ids wanted.txt -o wanted.xml',
  ],

  run(args) {
    const tests = [...specTests(args), ...args.all('ids').map(idTest)]
    if (tests.length === 0)
      throw new UsageError("say what to keep, as in: --where '650$a' --match Cats, or --ids FILE")
    const invert = args.has('invert')
    return Job.run(args, args.positionals, async (job) => {
      const plan = planOutput(args)
      let seen = 0
      let kept = 0
      async function* keptRecords(): AsyncGenerator<MarcRecord> {
        for await (const records of job.batches()) {
          const wanted = records.filter((record) => tests.every((test) => test(record)) !== invert)
          seen += records.length
          kept += wanted.length
          yield* wanted
        }
      }
      await writeSelected(plan, keptRecords(), job.report)
      return job.report.conclude(`${formatNumber(kept)} of ${plural(seen, 'record')} kept`)
    })
  },
}

function specTests(args: Arguments): Test[] {
  const conditions: { spec: string; pattern?: RegExp }[] = []
  for (const [name, text] of args.inOrder) {
    if (name === 'where') conditions.push({ spec: text })
    if (name !== 'match') continue
    const last = conditions.at(-1)
    if (!last || last.pattern) throw new UsageError('each --match must follow its own --where')
    last.pattern = compilePattern(text.normalize('NFC'), args.has('ignore-case') ? 'i' : '')
  }
  return conditions.map(({ spec, pattern }) => {
    const select = compileSpec(spec)
    return (record) => select(record).some((value) => pattern?.test(normalizeText(value, 'NFC')) ?? true)
  })
}

/** Unicode mode has \p{...} but refuses harmless escapes such as \-, so it is only the first choice. */
function compilePattern(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, `${flags}u`)
  } catch {
    return new RegExp(source, flags)
  }
}

function idTest(path: string): Test {
  const text = Buffer.from(createTranscoder()(readFileSync(path), true)).toString()
  const ids = new Set(
    text.split(/[\r\n]+/).map((line) =>
      line
        .trim()
        .replace(/^"(.*)"$/, '$1')
        .trim(),
    ),
  )
  ids.delete('')
  return (record) => ids.has(record.value('001')?.trim() ?? '')
}
