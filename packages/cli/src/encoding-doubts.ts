import type { EncodingDoubts } from '@mrrc/core/internal'
import { showControls } from '@mrrc/core/tools'
import { plural } from './text.js'

/** A line for each file in doubt, with the command that would read it rightly. */
export function describeDoubts(doubts: EncodingDoubts, hasOneInput: boolean): string[] {
  return doubts.verdicts(plural).map(({ file, verdict }) => {
    const words = hasOneInput ? process.argv.slice(2) : ['convert', file ?? '-', '-o', 'utf8.mrc']
    const command = ['mrrc', ...words.map(quoteForShell), '--encoding windows-1252'].join(' ')
    return showControls(
      `${file ?? 'standard input'} ${verdict}. To read it all as Windows-1252, run: ${command}`,
    )
  })
}

function quoteForShell(word: string): string {
  return /^[\w./=:,@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}
