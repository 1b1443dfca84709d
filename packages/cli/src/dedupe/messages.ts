// What passes between the command and its threads.
import type { DedupeOptions, Fingerprint } from '@mrrc/edit'
import type { Fates } from './fates.js'

/** Of one batch, which is always from one file. */
export interface Fingerprints {
  file: string | undefined
  numbers: number[]
  prints: Fingerprint[]
}

export interface Sorting {
  options: DedupeOptions
  fates: Fates
  /** Which records go on. */
  side: 'kept' | 'dropped'
}
