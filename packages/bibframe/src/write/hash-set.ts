/** Remembers strings by a 53-bit hash, in 11 to 22 bytes each. It may very rarely take a new one for an old one. */
export class HashSet {
  #slots = new Float64Array(1024)
  #size = 0

  /** Returns whether `text` is new. */
  add(text: string): boolean {
    if (!insert(this.#slots, hashOf(text))) return false
    if (++this.#size > this.#slots.length * 0.75) {
      const larger = new Float64Array(this.#slots.length * 2)
      for (const hash of this.#slots) if (hash !== 0) insert(larger, hash)
      this.#slots = larger
    }
    return true
  }
}

function insert(slots: Float64Array, hash: number): boolean {
  const mask = slots.length - 1
  let at = hash & mask
  for (; slots[at] !== 0; at = (at + 1) & mask) if (slots[at] === hash) return false
  slots[at] = hash
  return true
}

/** Never 0, which marks an empty slot. */
function hashOf(text: string): number {
  let low = 1
  let high = 2
  for (let index = 0; index < text.length; index++) {
    low = scramble(low ^ text.charCodeAt(index))
    high = scramble(high + low)
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0) || 1
}

function scramble(value: number): number {
  const product = Math.imul(value ^ (value >>> 16), 0x9e3779b1)
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b)
}
