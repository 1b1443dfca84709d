import type { MarcRecord } from '@mrrc/core'
import { createFingerprinter, type DedupeOptions, type Fingerprint } from './fingerprint.js'
import { KeyTable } from './key-table.js'

/** Records that share values. Each is known by its place among those added, from 0. */
export interface DuplicateGroup {
  /** In order. There may be just one, if it matched an excluded record. */
  members: number[]
  /** Undefined if the group matched an excluded record. */
  kept: number | undefined
  /** The keys that joined it. */
  keys: string[]
}

export interface Duplicates {
  /** How many records were added. */
  records: number
  /** How many of them are not kept. */
  dropped: number
  isKept(index: number): boolean
  /** In the order of their first members. */
  groups(): Generator<DuplicateGroup>
  /** The values by which one of the records matched another. */
  matchesOf(record: MarcRecord | Fingerprint): { key: string; value: string }[]
}

/** Each key has a bit in a word of marks, and the bit after them says that an excluded record matched. */
const MOST_KEYS = 30
const EXCLUDED = 1 << MOST_KEYS

/** Groups records that share any value of any key, also through a third. It holds hashes, and no records. */
export class DuplicateFinder {
  readonly #options: DedupeOptions
  readonly #fingerprint: (record: MarcRecord) => Fingerprint
  readonly #table = new KeyTable()
  /** An earlier record of the same group, or the record itself if it is the first. */
  #parents = new Int32Array(1024)
  #marks = new Int32Array(1024)
  #ranks: Float64Array | undefined
  #count = 0
  #stage: 'adding' | 'excluding' | 'finished' = 'adding'

  constructor(options: DedupeOptions) {
    this.#fingerprint = createFingerprinter(options)
    if (options.by.length > MOST_KEYS) throw new TypeError(`there can be at most ${MOST_KEYS} keys`)
    this.#options = { ...options, by: [...options.by] }
    if (options.keep === 'newest' || options.keep === 'fullest') this.#ranks = new Float64Array(1024)
  }

  add(record: MarcRecord | Fingerprint): void {
    if (this.#stage !== 'adding') throw new TypeError('add every record before exclude and finish')
    const { values, rank } = this.#read(record)
    if (this.#count === this.#parents.length) this.#grow()
    const index = this.#count++
    this.#parents[index] = index
    if (this.#ranks) this.#ranks[index] = rank
    for (let key = 0; key < values.length; key++) {
      for (const value of values[key]!) {
        const owner = this.#table.claim(key, value, index)
        if (owner !== undefined) this.#join(owner, index, 1 << key)
      }
    }
  }

  /** Drops every group that matches this record, which you already have. It takes no memory. */
  exclude(record: MarcRecord | Fingerprint): void {
    if (this.#stage === 'finished') throw new TypeError('exclude records before finish')
    this.#stage = 'excluding'
    let first: number | undefined
    this.#read(record).values.forEach((values, key) => {
      for (const value of values) {
        const owner = this.#table.match(key, value)
        if (owner === undefined) continue
        first ??= owner
        this.#join(first, owner, EXCLUDED | (1 << key))
      }
    })
  }

  finish(): Duplicates {
    this.#stage = 'finished'
    const records = this.#count
    const next = this.#linkMembers()
    const isDropped = new Uint8Array(records)
    let dropped = 0
    for (const { members, kept } of this.#groups(next)) {
      for (const member of members) isDropped[member] = Number(member !== kept)
      dropped += members.length - Number(kept !== undefined)
    }
    return {
      records,
      dropped,
      isKept: (index) => isDropped[index] === 0,
      groups: () => this.#groups(next),
      matchesOf: (record) =>
        this.#read(record).values.flatMap((values, key) =>
          [...new Set(values)]
            .filter((value) => this.#table.isShared(key, value))
            .map((value) => ({ key: this.#options.by[key]!, value })),
        ),
    }
  }

  #read(record: MarcRecord | Fingerprint): Fingerprint {
    return 'rank' in record ? record : this.#fingerprint(record)
  }

  #grow(): void {
    const length = Math.ceil(this.#count * 1.5)
    this.#parents = filled(new Int32Array(length), this.#parents)
    this.#marks = filled(new Int32Array(length), this.#marks)
    this.#ranks &&= filled(new Float64Array(length), this.#ranks)
  }

  #firstOf(record: number): number {
    const parents = this.#parents
    let at = record
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]!]!
      at = parents[at]!
    }
    return at
  }

  #join(one: number, other: number, marks: number): void {
    const left = this.#firstOf(one)
    const right = this.#firstOf(other)
    const first = Math.min(left, right)
    this.#parents[Math.max(left, right)] = first
    this.#marks[first] = this.#marks[left]! | this.#marks[right]! | marks
  }

  /** For each record, the next of its group, or 0. */
  #linkMembers(): Int32Array {
    const next = new Int32Array(this.#count)
    for (let index = this.#count - 1; index > 0; index--) {
      const first = this.#firstOf(index)
      if (first === index) continue
      next[index] = next[first]!
      next[first] = index
    }
    return next
  }

  *#groups(next: Int32Array): Generator<DuplicateGroup> {
    for (let first = 0; first < next.length; first++) {
      const marks = this.#marks[first]!
      if (marks === 0 || this.#parents[first] !== first) continue
      const members = [first]
      for (let member = next[first]!; member !== 0; member = next[member]!) members.push(member)
      const keys = this.#options.by.filter((_, key) => marks & (1 << key))
      yield { members, kept: marks & EXCLUDED ? undefined : this.#survivorOf(members), keys }
    }
  }

  #survivorOf(members: number[]): number {
    const ranks = this.#ranks
    if (ranks) return members.reduce((best, member) => (ranks[member]! > ranks[best]! ? member : best))
    return members.at(this.#options.keep === 'last' ? -1 : 0)!
  }
}

function filled<Numbers extends Int32Array | Float64Array>(larger: Numbers, old: ArrayLike<number>): Numbers {
  larger.set(old)
  return larger
}
