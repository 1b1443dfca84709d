import { showControls } from '@mrrc/core/tools'
import type { DuplicateGroup, Duplicates } from '@mrrc/edit'
import type { Report } from '../report.js'
import { formatNumber, plural } from '../text.js'
import type { Member } from './fates.js'

/** How many groups are listed, and how many records of each, without --verbose. */
const FEW = 5

/** Counts the groups by the keys that joined them, and lists the largest. */
export class GroupReport {
  /** The records that it lists, in order. */
  readonly shown: number[]
  /** The same records, as the last reading meets them. */
  readonly members: Member[] = []
  readonly #counts = new Map<string, number>()
  readonly #largest: DuplicateGroup[] = []
  readonly #most: number
  #groups = 0
  #known = 0

  constructor(
    private readonly duplicates: Duplicates,
    isVerbose: boolean,
  ) {
    this.#most = isVerbose ? Infinity : FEW
    for (const group of duplicates.groups()) {
      const keys = group.keys.join(' and ')
      this.#counts.set(keys, (this.#counts.get(keys) ?? 0) + 1)
      this.#groups++
      if (group.kept === undefined) this.#known += group.members.length
      if (this.#largest.push(group) > 100 * this.#most) this.#trim()
    }
    this.#trim()
    this.shown = this.#largest.flatMap((group) => this.#listedOf(group)).sort((left, right) => left - right)
  }

  *lines(report: Report): Generator<string> {
    const { records, dropped } = this.duplicates
    const members = new Map(this.shown.map((index, at) => [index, this.members[at]!]))
    if (this.#groups > this.#largest.length) yield `the ${FEW} largest groups (--verbose shows them all):`
    for (const group of this.#largest) {
      const known = group.kept === undefined ? ', already held' : ''
      yield `${plural(group.members.length, 'record')}${known}, joined by ${group.keys.join(' and ')}`
      const listed = this.#listedOf(group)
      for (const index of listed)
        yield `  ${index === group.kept ? 'kept   ' : 'dropped'} ${this.#describe(members.get(index)!, report)}`
      if (listed.length < group.members.length)
        yield `  and ${formatNumber(group.members.length - listed.length)} more`
    }
    for (const [keys, count] of this.#counts) yield `${plural(count, 'group')} joined by ${keys}`
    const known = this.#known > 0 ? ` (${formatNumber(this.#known)} already held)` : ''
    yield `${plural(dropped, 'duplicate')}${known} in ${plural(this.#groups, 'group')}; ${formatNumber(records - dropped)} of ${plural(records, 'record')} kept`
  }

  #trim(): void {
    this.#largest.sort((left, right) => right.members.length - left.members.length).splice(this.#most)
  }

  #listedOf({ members, kept }: DuplicateGroup): number[] {
    return members.filter((member, at) => at < this.#most || member === kept)
  }

  #describe({ file, recordNumber, id, print }: Member, report: Report): string {
    const name = report.namesFile(file) ? `${file ?? 'standard input'}: ` : ''
    const matches = this.duplicates.matchesOf(print!).map(({ key, value }) => `${key} ${value}`)
    return showControls(
      `${name}record ${recordNumber}${id ? ` (001 ${id.trim()})` : ''}: ${matches.join(', ')}`,
    )
  }
}
