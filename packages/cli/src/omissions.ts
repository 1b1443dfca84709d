import { showControls } from '@mrrc/core/tools'
import { formatNumber } from './text.js'

/** Counts what a crosswalk leaves out. */
export class Omissions {
  readonly #records = new Map<string, number>()

  constructor(private readonly what: string) {}

  readonly add = (names: string[]): void => {
    for (const name of names) this.#records.set(name, (this.#records.get(name) ?? 0) + 1)
  }

  /** Undefined if nothing was. */
  describe(): string | undefined {
    const counts = [...this.#records].sort(([left], [right]) => (left < right ? -1 : 1))
    const list = counts
      .map(([name, records]) => `${showControls(name)} (${formatNumber(records)})`)
      .join(', ')
    return list ? `${this.what}, with the number of records: ${list}` : undefined
  }
}
