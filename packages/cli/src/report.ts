import type { CodecOptions, MarcError, MarcWarning } from '@mrrc/core'
import { EncodingDoubts } from '@mrrc/core/internal'
import { showControls } from '@mrrc/core/tools'
import { describeDoubts } from './encoding-doubts.js'
import { Exit } from './failure.js'
import type { Omissions } from './omissions.js'
import { ProgressBar } from './progress.js'
import type { RejectsFile } from './rejects.js'
import { plural } from './text.js'

const SHOWN_OF_EACH_KIND = 3

type Handlers = Required<Pick<CodecOptions, 'onWarning' | 'onError' | 'onTally'>>

/** Tells the user, on standard error, about rejected records and warnings. */
export class Report {
  readonly progress = new ProgressBar()
  rejected = 0
  /** Summed up at the end. */
  readonly omissions = new Set<Omissions>()
  readonly #doubts = new EncodingDoubts()
  readonly #warnings = new Map<string, number>()

  constructor(
    private readonly inputs: readonly unknown[],
    private readonly isVerbose: boolean,
    private readonly rejects: RejectsFile | undefined,
  ) {}

  /** To be spread into a codec's options. */
  readonly handlers: Handlers = this.handlersFor(undefined)

  /** Each problem starts with `subject`, or else with its file if there are several. */
  handlersFor(subject: string | undefined): Handlers {
    const describe = ({ file, message }: MarcWarning): string => {
      const name = subject ?? (this.namesFile(file) ? (file ?? 'standard input') : undefined)
      return name === undefined ? message : `${showControls(name)}: ${message}`
    }
    return {
      onTally: (name, file) => this.#doubts.addTally(name, file),
      onWarning: (warning) => {
        this.#doubts.addWarning(warning)
        const count = (this.#warnings.get(warning.code) ?? 0) + 1
        this.#warnings.set(warning.code, count)
        if (count <= this.#shownOf(warning.code)) this.say(`warning: ${describe(warning)}`)
      },
      onError: (error: MarcError) => {
        this.rejected++
        this.say(`error: ${describe(error)}`)
        this.rejects?.add(error)
      },
    }
  }

  /** False for the job's only input, but not for a member of it. */
  namesFile(file: string | undefined): boolean {
    return this.inputs.length > 1 || (file !== undefined && file !== this.inputs[0])
  }

  /** A system that breaks the schema does so in every record, and loses nothing by it. */
  #shownOf(code: string): number {
    if (this.isVerbose) return Infinity
    return code === 'OUTSIDE_SCHEMA' ? 1 : SHOWN_OF_EACH_KIND
  }

  get hasProblems(): boolean {
    return this.rejected > 0 || this.#warnings.size > 0
  }

  say(line: string): void {
    this.progress.clear()
    process.stderr.write(`${line}\n`)
  }

  /** Sums up the job, unless it went well and nobody is watching. */
  conclude(summary?: string): Exit {
    for (const omissions of this.omissions) {
      const line = omissions.describe()
      if (line) this.say(line)
    }
    for (const [code, count] of this.#warnings) {
      const hint = count > this.#shownOf(code) ? ' (--verbose shows them all)' : ''
      if (count > 1) this.say(`${plural(count, 'warning')} of the kind ${code}${hint}`)
    }
    for (const line of describeDoubts(this.#doubts, this.inputs.length === 1)) this.say(line)
    if (this.rejects?.missed)
      this.say(
        `--rejects could not save ${plural(this.rejects.missed, 'record')}, whose bytes do not lie together in the input`,
      )
    const parts = [summary, this.rejected > 0 && `${plural(this.rejected, 'record')} rejected`].filter(
      Boolean,
    )
    if (parts.length > 0 && (this.hasProblems || process.stderr.isTTY)) this.say(parts.join(', '))
    return this.rejected > 0 ? Exit.found : Exit.done
  }
}
