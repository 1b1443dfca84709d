import { hashText } from './hash.js'

/** Each grows by itself, so the table never needs twice its size. */
const SHARDS = 256
/** Three words of hash, then the owner plus one, which is negated once the value is shared. Zero marks a free slot. */
const SLOT = 4
const OWNER = 3
const FULLEST = 0.85
const GROWTH = 1.4

/**
 * Remembers the first record that had each value. A value is known by 104 bits of its hash, so the chance of any
 * false match among a hundred million values is under 1 in 10^15.
 */
export class KeyTable {
  readonly #shards: Int32Array[] = Array.from({ length: SHARDS }, () => new Int32Array(8 * SLOT))
  readonly #counts = new Uint32Array(SHARDS)
  readonly #hash = new Int32Array(4)
  #shard = 0

  /** The other record that has this value. If there is none, the value is `record`'s from now on. */
  claim(key: number, value: string, record: number): number | undefined {
    const at = this.#find(key, value)
    const slots = this.#shards[this.#shard]!
    if (slots[at + OWNER] !== 0) return share(slots, at, record)
    slots.set(this.#hash, at)
    slots[at + OWNER] = record + 1
    if (++this.#counts[this.#shard]! * SLOT > slots.length * FULLEST) this.#shards[this.#shard] = grown(slots)
    return undefined
  }

  /** The record that has this value. A new value is not remembered. */
  match(key: number, value: string): number | undefined {
    const at = this.#find(key, value)
    const slots = this.#shards[this.#shard]!
    return slots[at + OWNER] === 0 ? undefined : share(slots, at, -1)
  }

  isShared(key: number, value: string): boolean {
    const at = this.#find(key, value)
    return this.#shards[this.#shard]![at + OWNER]! < 0
  }

  #find(key: number, value: string): number {
    hashText(value, key, this.#hash)
    this.#shard = this.#hash[3]! & (SHARDS - 1)
    return probe(this.#shards[this.#shard]!, this.#hash, 0)
  }
}

function share(slots: Int32Array, at: number, record: number): number | undefined {
  const owner = Math.abs(slots[at + OWNER]!) - 1
  if (owner === record) return undefined
  slots[at + OWNER] = -owner - 1
  return owner
}

/** The slot that holds the hash at `from` in `words`, or the free one where it belongs. */
function probe(slots: Int32Array, words: Int32Array, from: number): number {
  const first = words[from]!
  let at = ((first >>> 1) % (slots.length / SLOT)) * SLOT
  while (slots[at + OWNER] !== 0) {
    if (slots[at] === first && slots[at + 1] === words[from + 1] && slots[at + 2] === words[from + 2]) break
    at += SLOT
    if (at === slots.length) at = 0
  }
  return at
}

function grown(old: Int32Array): Int32Array {
  const slots = new Int32Array(Math.ceil((old.length / SLOT) * GROWTH) * SLOT)
  for (let from = 0; from < old.length; from += SLOT) {
    if (old[from + OWNER] === 0) continue
    const to = probe(slots, old, from)
    for (let word = 0; word < SLOT; word++) slots[to + word] = old[from + word]!
  }
  return slots
}
