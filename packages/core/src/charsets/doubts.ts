import type { MarcWarning } from '../errors.js'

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

  /** For each file that has shown itself. A few doubts among much true MARC-8 show nothing. */
  verdicts(plural: (count: number, noun: string) => string): { file: string | undefined; verdict: string }[] {
    return [...this.#files]
      .filter(([, { proven, doubted, unproven }]) =>
        proven > 0 ? doubted + unproven > 0 : doubted >= Math.max(2, unproven),
      )
      .map(([file, { proven, doubted, unproven }]) => {
        const others = plural(doubted + unproven, proven > 0 ? 'other record' : 'record')
        const shown =
          proven > 0 ? `has ${plural(proven, 'record')} in Windows-1252` : 'looks like Windows-1252'
        return { file, verdict: `${shown}, so ${others} read as MARC-8 may be garbled` }
      })
  }

  #evidenceIn(file: string | undefined): Evidence {
    if (!this.#files.has(file)) this.#files.set(file, { proven: 0, doubted: 0, unproven: 0 })
    return this.#files.get(file)!
  }
}
