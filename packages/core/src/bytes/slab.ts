import { allocate } from './native.js'

const LARGEST_SLAB = 64 * 1024

/** Memory for records that are made, not read. They share it, because a buffer costs more than a record does. */
export class Slab {
  bytes: Uint8Array = new Uint8Array(0)
  #used = 0

  /** Returns where `length` bytes start in `bytes`, which this may have replaced. */
  claim(length: number): number {
    if (this.#used + length > this.bytes.length) {
      this.bytes = allocate(Math.max(length, Math.min(LARGEST_SLAB, this.bytes.length * 4)))
      this.#used = 0
    }
    this.#used += length
    return this.#used - length
  }
}
