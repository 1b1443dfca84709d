import { readFileSync } from 'node:fs'
import { type PipelineOptions, writeOutput } from '@mrrc/core/node'
import type { Arguments } from '../arguments.js'
import type { Command } from '../command.js'
import type { Source } from '../edit/editing.js'
import { UsageError } from '../failure.js'
import { STANDARD_OUTPUT } from '../guards.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job, workModule } from '../job.js'
import { OUTPUT_FLAGS, outputPath, planOutput } from '../output.js'
import { COLOR_FLAG, wantsColor } from '../paint.js'
import type { Edits } from '../work/edit.js'
import type { Preview } from '../work/edit-preview.js'

export const command: Command = {
  usage: '[INPUT...] (-e RULE | -f FILE | --script MODULE)... [-o OUTPUT] [OPTIONS]',
  flags: [
    { name: 'rule', short: 'e', value: 'RULE', help: 'delete, add, set, replace, copy, move or sort' },
    { name: 'file', short: 'f', value: 'FILE', help: 'a file with a rule on each line' },
    { name: 'script', value: 'MODULE', help: 'JavaScript whose default export is (record) => record' },
    { name: 'dry-run', help: 'show the differences, and write nothing' },
    COLOR_FLAG,
    ...OUTPUT_FLAGS,
    ...INPUT_FLAGS,
    THREADS_FLAG,
  ],
  examples: [
    "mrrc edit books.mrc -e 'delete 9XX' -e 'set LDR/05 c' -o clean.mrc",
    "mrrc edit books.mrc -e 'replace 856$u ^http: https:' --dry-run",
    'mrrc edit vendor.mrc -f vendor.rules -o load.mrc --rejects bad.mrc',
  ],

  async run(args) {
    const sources = sourcesOf(args)
    const { Account, loadEditing }: typeof import('../work/edit.js') = await import(
      String(workModule('edit').module)
    )
    const { labels } = await loadEditing(sources)
    if (labels.length === 0)
      throw new UsageError("found no rule; give one, as in: -e 'delete 9XX', or -f FILE")
    const account = new Account(labels)
    return Job.run(args, { lists: [...args.all('file'), ...args.all('script')] }, async (job) => {
      const { handlers } = job.report
      let [total, dropped] = [0, 0]
      const options: PipelineOptions = {
        // A script may keep state, so it is spread over threads only on request.
        threads: args.count('threads') ?? (args.has('script') ? 1 : undefined),
        onTally: (name, file) => void (account.add(name, file) || handlers.onTally(name, file)),
        onError(error) {
          account.reject(error)
          handlers.onError(error)
        },
        onProgress(progress) {
          dropped = progress.dropped ?? 0
          total = progress.records + dropped
        },
      }
      if (args.has('dry-run')) await preview(args, job, sources, options)
      else {
        const plan = planOutput(args)
        const edits: Edits = { sources, isShortLived: plan.format.name === 'marc' && !args.has('script') }
        await job.convert(plan, { ...options, steps: [workModule('edit', edits, { isQuick: true })] })
      }
      for (const line of account.describe(total, dropped, args.has('dry-run'))) job.report.say(line)
      return job.report.conclude()
    })
  },
}

function sourcesOf(args: Arguments): Source[] {
  return args.inOrder.flatMap(([flag, text]): Source[] => {
    if (flag === 'rule') return [{ name: '-e', rules: text }]
    if (flag === 'script') return [{ script: text }]
    try {
      return flag === 'file' ? [{ name: text, rules: readFileSync(text) }] : []
    } catch (error) {
      throw Object.assign(error as Error, { path: text })
    }
  })
}

function preview(args: Arguments, job: Job, sources: Source[], options: PipelineOptions): Promise<void> {
  const hasFile = outputPath(args) !== undefined
  if (hasFile) job.guard.claim(STANDARD_OUTPUT)
  const isMarc = hasFile ? planOutput(args).format.name === 'marc' : (args.text('to') ?? 'marc') === 'marc'
  const data: Preview = {
    sources,
    inColor: wantsColor(args),
    namesFile: job.input.inputs.length > 1,
    marcOptions: isMarc
      ? { encoding: args.text('output-encoding'), oversize: args.has('oversize') }
      : undefined,
  }
  return writeOutput(process.stdout, job.stream<Uint8Array>(workModule('edit-preview', data), options))
}
