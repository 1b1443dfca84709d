import { readRecords } from '@mrrc/core/node'

/** The records, fields and subfields in a file: what two programs must agree on, whatever their spacing. */
export async function tallyFile(path, codec) {
  const totals = [0, 0, 0]
  for await (const batch of readRecords(path, { codec, strictness: 'lenient' }).batches()) {
    totals[0] += batch.length
    for (const { fields } of batch) {
      totals[1] += fields.length
      for (const field of fields) totals[2] += field.subfields?.length ?? 0
    }
  }
  return totals.join('/')
}
