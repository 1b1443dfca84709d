import type { Collector } from '@mrrc/core'
import { createFingerprinter, type DedupeOptions, type Fingerprint } from '@mrrc/edit'

/** Of one batch, which is always from one file. */
export interface Fingerprints {
  file: string | undefined
  numbers: number[]
  prints: Fingerprint[]
}

export default function fingerprinting(options: DedupeOptions): Collector<Fingerprints> {
  const fingerprint = createFingerprinter(options)
  let batch: Fingerprints = { file: undefined, numbers: [], prints: [] }
  return {
    add(record, { file, recordNumber }) {
      batch.prints.push(fingerprint(record))
      batch.numbers.push(recordNumber)
      batch.file = file
    },
    take() {
      const taken = batch
      batch = { file: undefined, numbers: [], prints: [] }
      return taken
    },
  }
}
