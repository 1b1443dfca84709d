import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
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

/** A hash of a file's content, expanded if its name ends in .gz. */
export async function digestOf(path) {
  const hash = createHash('sha1')
  await pipeline(createReadStream(path), ...(path.endsWith('.gz') ? [createGunzip()] : []), hash)
  return hash.digest('hex')
}

/** The share of the records in a file or in bytes that the fast path left. There must be `count` records. */
export async function plainShareOf(source, codec, count) {
  let plain = 0
  let read = 0
  const onTally = (name) => {
    if (name === 'plainPath') plain++
  }
  for await (const batch of readRecords(source, { codec, onTally }).batches()) read += batch.length
  if (read !== count) throw new Error(`expected ${count} records in ${codec.name}, read ${read}`)
  return plain / count
}
