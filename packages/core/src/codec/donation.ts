// Lets a source hand its chunks over for good, which saves copying the whole input.
import { allocate, span } from '../bytes/native.js'

/** Free bytes before a donated chunk, for the start of a record that the last chunk cut. */
export const HEADROOM = 16 * 1024

const donated = new WeakSet<ArrayBufferLike>()

/** Memory to fill once, and to pass on in order from its start. */
export function allocateForDonation(size: number): Uint8Array {
  const bytes = allocate(HEADROOM + size)
  donated.add(bytes.buffer)
  return span(bytes, HEADROOM, HEADROOM + size)
}

export function isDonated(chunk: Uint8Array): boolean {
  return donated.has(chunk.buffer)
}
