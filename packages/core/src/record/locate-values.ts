import type { RecordData } from './field.js'
import { storedFieldsOf } from './marc-record.js'

/**
 * Finds `record.values(tag, code)` without making strings. It gives the UTF-8 that they lie in, and sets `bounds`
 * to how many there are and then the start and end of each. It gives undefined if the record is not held as bytes.
 */
export function locateValues(
  record: RecordData,
  tag: string,
  code: string | undefined,
  bounds: number[],
): Uint8Array | undefined {
  const stored = storedFieldsOf(record)
  if (!stored || stored.built) return undefined
  stored.locateValues(tag, code, bounds)
  return stored.bytes
}
