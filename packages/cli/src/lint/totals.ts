import { showControls } from '@mrrc/core/tools'
import type { Severity } from '@mrrc/lint'
import { formatNumber } from '../text.js'
import type { Fault } from './structure.js'

export interface Total extends Pick<Fault, 'rule' | 'severity' | 'tag'> {
  count: number
}

/** Counts of findings by rule and tag. */
export class Totals {
  readonly #totals = new Map<string, Total>()

  add({ rule, severity, tag }: Omit<Total, 'count'>, count = 1): void {
    const key = `${rule}${severity}${tag}`
    const total = this.#totals.get(key)
    if (total) total.count += count
    else this.#totals.set(key, { rule, severity, tag, count })
  }

  count(severity: Severity): number {
    return this.list().reduce((sum, total) => sum + (total.severity === severity ? total.count : 0), 0)
  }

  /** The most frequent first. Ties go by name, so that the order does not depend on the batches. */
  list(): Total[] {
    return [...this.#totals]
      .sort(([leftKey, left], [rightKey, right]) => right.count - left.count || (leftKey < rightKey ? -1 : 1))
      .map(([, total]) => total)
  }

  /** Each key is what `--ignore` takes. */
  toJSON(): Record<string, number> {
    const counts: Record<string, number> = {}
    for (const total of this.list()) counts[nameOf(total)] = (counts[nameOf(total)] ?? 0) + total.count
    return counts
  }

  toString(): string {
    const totals = this.list()
    const width = formatNumber(totals[0]?.count ?? 0).length
    const line = (total: Total): string =>
      `  ${formatNumber(total.count).padStart(width)}  ${total.severity.padEnd(7)}  ${nameOf(total)}\n`
    return totals.map(line).join('')
  }
}

function nameOf({ rule, tag }: Total): string {
  return tag === undefined ? rule : `${rule}:${showControls(tag)}`
}
