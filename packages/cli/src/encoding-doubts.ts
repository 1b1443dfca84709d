import type { MarcWarning } from '@mrrc/core'
import { showControls } from '@mrrc/core/tools'
import { plural } from './text.js'

/** The readers' tally of records that were read as MARC-8, with bytes that Windows-1252 could explain as well. */
const UNPROVEN = 'unprovenMarc8'

interface Evidence {
  proven: number
  doubted: number
  unproven: number
  /** The last record counted, since one may get several warnings. */
  recordNumber?: number
}

/** A record is judged alone, so one with too little evidence is only put in doubt by the rest of its file. */
export class EncodingDoubts {
  readonly #files = new Map<string | undefined, Evidence>()

  addWarning({ code, reason, file, recordNumber }: MarcWarning): void {
    const isProven = code === 'MISLABELLED_ENCODING' && reason.includes('Windows-1252')
    if (!isProven && !(code === 'DOUBTFUL_ENCODING' && reason.includes('windows-1252'))) return
    const evidence = this.#evidenceIn(file)
    if (evidence.recordNumber !== recordNumber) evidence[isProven ? 'proven' : 'doubted']++
    evidence.recordNumber = recordNumber
  }

  addTally(name: string, file: string | undefined): void {
    if (name === UNPROVEN) this.#evidenceIn(file).unproven++
  }

  /** A line for each file that has shown itself. A few doubts among much true MARC-8 show nothing. */
  describe(hasOneInput: boolean): string[] {
    return [...this.#files]
      .filter(([, { proven, doubted, unproven }]) =>
        proven > 0 ? doubted + unproven > 0 : doubted >= Math.max(2, unproven),
      )
      .map(([file, { proven, doubted, unproven }]) => {
        const words = hasOneInput ? process.argv.slice(2) : ['convert', file ?? '-', '-o', 'utf8.mrc']
        const command = ['mrrc', ...words.map(quoteForShell), '--encoding windows-1252'].join(' ')
        const others = plural(doubted + unproven, proven > 0 ? 'other record' : 'record')
        const shown =
          proven > 0 ? `has ${plural(proven, 'record')} in Windows-1252` : 'looks like Windows-1252'
        return showControls(
          `${file ?? 'standard input'} ${shown}, so ${others} read as MARC-8 may be garbled. To read it all as Windows-1252, run: ${command}`,
        )
      })
  }

  #evidenceIn(file: string | undefined): Evidence {
    if (!this.#files.has(file)) this.#files.set(file, { proven: 0, doubted: 0, unproven: 0 })
    return this.#files.get(file)!
  }
}

function quoteForShell(word: string): string {
  return /^[\w./=:,@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}
