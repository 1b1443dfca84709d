import { DEFAULT_LIMITS, type Limits } from '../context/options.js'
import { MarcError } from '../errors.js'

/** Refuses a record of `count` fields and subfields if that is too many. Call it before building them. */
export function checkPartCount(count: number, limits: Limits): void {
  const limit = limits.maxRecordParts ?? DEFAULT_LIMITS.maxRecordParts
  if (count <= limit) return
  throw new MarcError(
    'LIMIT_EXCEEDED',
    `the record has more fields and subfields than maxRecordParts (${limit})`,
  )
}
