import type { Collector } from '@mrrc/core'
import { createFingerprinter, type DedupeOptions } from '@mrrc/edit'
import type { Fingerprints } from '../dedupe/messages.js'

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
