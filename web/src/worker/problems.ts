import { MarcError, type MarcWarning } from '@mrrc/core'
import type { Count, Problems } from '../protocol.js'

const MOST_LISTED = 500

export class Tally {
  readonly #counts = new Map<string, number>()

  add(name: string): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1)
  }

  /** The commonest first. */
  list(): Count[] {
    return [...this.#counts]
      .map(([name, records]) => ({ name, records }))
      .sort((left, right) => right.records - left.records || (left.name < right.name ? -1 : 1))
  }
}

/** Gathers what a codec or a rule reports. `numberOf` turns the record numbers that it gives into the file's. */
export function gatherProblems(numberOf = (given: number): number => given) {
  const counts = { warnings: 0, rejected: 0 }
  const listed: Problems['listed'] = []
  const leftOut = new Tally()
  const list = (isError: boolean, problem: Omit<MarcWarning, 'message'>): void => {
    if (++counts[isError ? 'rejected' : 'warnings'] > MOST_LISTED) return
    const recordNumber = problem.recordNumber && numberOf(problem.recordNumber)
    const { message } = new MarcError(problem.code, problem.reason, { ...problem, recordNumber })
    listed.push({ isError, message })
  }
  const onOmitted = (names: string[]): void => {
    for (const name of names) leftOut.add(name)
  }
  return {
    handlers: {
      onWarning: (warning: Omit<MarcWarning, 'message'>): void => list(false, warning),
      onError: (error: MarcError): void => list(true, error),
      onOmitted,
      onOmittedParts: onOmitted,
    },
    problems: (): Problems => ({ ...counts, listed, leftOut: leftOut.list() }),
  }
}
