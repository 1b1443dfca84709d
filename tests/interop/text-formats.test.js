import { readFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { json } from '@mrrc/json'
import { marcxml } from '@mrrc/xml'
import { describe, test } from 'vitest'
import { scratch } from '../support/process.js'
import { expectSameRecords, python, sampleFile, tool } from './peers.js'

// The peers drop the control characters that XML cannot hold, and yaz rewrites leader/22.
const records = iso2709
  .decode(await sampleFile())
  .filter((record) => record.leader.endsWith('4500') && !/[\x00-\x08\x0b-\x1f]/.test(String(record)))
const sample = iso2709.encode(records)

describe.each([
  ['xml', 'marcxml', marcxml],
  ['json', 'json', json],
])('%s', (name, yazName, codec) => {
  test('pymarc reads ours, and we read its', () => {
    const file = scratch()
    python('text_formats.py', 'read', name, file('ours', codec.encode(records)), file('back.mrc'))
    expectSameRecords(readFileSync(file('back.mrc')), records)
    python('text_formats.py', 'write', name, file('in.mrc', sample), file('theirs'))
    expectSameRecords(codec.decode(readFileSync(file('theirs'))), records)
  })

  test('yaz-marcdump reads ours, and we read its', () => {
    const file = scratch()
    // It takes one JSON record to a file.
    const some = records.filter((_, index) => index % 10 === 0)
    const ours =
      name === 'xml'
        ? [file('ours', codec.encode(records))]
        : some.map((record, index) => file(`${index}`, codec.encodeRecord(record)))
    expectSameRecords(
      tool('yaz-marcdump', ['-i', yazName, '-o', 'marc', ...ours]).bytes,
      name === 'xml' ? records : some,
    )
    expectSameRecords(
      codec.decode(tool('yaz-marcdump', ['-o', yazName, file('in.mrc', sample)]).bytes),
      records,
    )
  })
})
