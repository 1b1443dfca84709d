import { MarcError } from '../errors.js'
import type { Limits } from './options.js'

/** Catalogue records shrink 5 to 30 times. */
const MOST_INFLATION = 100

/** Refuses what is both huge and packed too well to be records. */
export function checkInflation(stored: number, inflated: number, { maxBlockBytes }: Limits): void {
  if (inflated <= maxBlockBytes || inflated <= stored * MOST_INFLATION) return
  throw new MarcError(
    'LIMIT_EXCEEDED',
    `it inflates more than ${MOST_INFLATION} times, and past maxBlockBytes, ${maxBlockBytes} bytes; raise that limit to read it`,
  )
}
