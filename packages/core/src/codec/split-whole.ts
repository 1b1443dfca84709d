import type { Input } from './format.js'

/** The `split` of a format whose whole input is one record, as a single message is. */
export function splitWhole(input: Input): number {
  if (!input.atEnd || input.bytes.length === 0) return 0
  input.frame(0, input.bytes.length)
  return input.bytes.length
}
