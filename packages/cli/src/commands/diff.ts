import type { Collector, MarcRecord } from '@mrrc/core'
import { diffRecords, normalizeText } from '@mrrc/core/internal'
import { showControls } from '@mrrc/core/tools'
import type { Command } from '../command.js'
import { diffLines } from '../diff-lines.js'
import { Exit, UsageError } from '../failure.js'
import { INPUT_FLAGS } from '../input.js'
import { Job } from '../job.js'
import { COLOR_FLAG, painter, wantsColor } from '../paint.js'
import { type Numbered, pairRecords } from '../pair-records.js'
import { formatNumber, plural } from '../text.js'

export const command: Command = {
  usage: 'A B [OPTIONS]',
  flags: [COLOR_FLAG, ...INPUT_FLAGS],
  examples: ['mrrc diff books.mrc books.parquet', 'mrrc diff marc8.mrc utf8.mrc --normalize NFC'],

  run(args) {
    const names = args.positionals
    if (names.length !== 2)
      throw new UsageError('give two files to compare, as in: mrrc diff books.mrc books.xml')
    const inColor = wantsColor(args)
    const paint = painter(inColor)
    return Job.run(args, {}, async (job) => {
      const [first, second] = job.input.inputs.map((input) => job.stream(gathering(), {}, [input]))
      let pairs = 0
      let differing = 0
      async function* differences(): AsyncGenerator<Uint8Array> {
        for await (const [before, after] of pairRecords(first!, second!)) {
          const text =
            before && after
              ? describePair(before, after, inColor)
              : paint(
                  'bold',
                  `${nameOf((before ?? after)!)} is only in ${showControls(names[before ? 0 : 1]!)}`,
                )
          pairs++
          if (text === undefined) continue
          differing++
          yield Buffer.from(`${text}\n`)
        }
      }
      await job.write(differences())
      const status = job.report.conclude(
        differing > 0
          ? `${formatNumber(differing)} of ${plural(pairs, 'record')} differ`
          : `no differences in ${plural(pairs, 'record')}`,
      )
      return differing > 0 ? Exit.found : status
    })
  },
}

function gathering(): Collector<MarcRecord[]> {
  const records: MarcRecord[] = []
  return { add: (record) => void records.push(record), take: () => records.splice(0) }
}

function nameOf({ number, id }: Numbered): string {
  return `record ${number}${id === undefined ? '' : ` (001 ${showControls(id.trim())})`}`
}

function describePair(before: Numbered, after: Numbered, inColor: boolean): string | undefined {
  const changes = diffRecords(before.record, after.record)
  if (changes.length === 0) return undefined
  const [one, other] = [before, after].map(({ record }) => String(record).slice(28))
  const looksTheSame = one !== other && normalizeText(one!, 'NFC') === normalizeText(other!, 'NFC')
  return [
    painter(inColor)('bold', nameOf(before)) +
      (looksTheSame ? ': only the Unicode form differs; try --normalize NFC' : ''),
    ...diffLines(changes, inColor),
  ].join('\n')
}
