import { readFileSync } from 'node:fs'
import { avro } from '@mrrc/avro'
import { cbor } from '@mrrc/cbor'
import { iso2709 } from '@mrrc/core'
import { protobuf } from '@mrrc/protobuf'
import { describe, expect, test } from 'vitest'
import { scratch } from '../support/process.js'
import { expectSameRecords, python, sampleFile } from './peers.js'

const sample = await sampleFile()
const records = iso2709.decode(sample)

describe.each([
  ['fastavro', 'null', avro],
  ['fastavro', 'deflate', avro],
  ['fastavro', 'snappy', avro],
  ["Google's protobuf", 'plain', protobuf],
  ['cbor2', 'plain', cbor],
  ['cbor2', 'canonical', cbor],
])('%s, %s', (_, compression, codec) => {
  test('reads in our file what pymarc reads in ISO 2709', () => {
    const file = scratch()
    const same = python(
      'binary_formats.py',
      'compare',
      codec.name,
      file('in.mrc', sample),
      file('ours', codec.encode(records, { compression })),
    )
    expect(Number(same)).toBe(records.length)
  })

  test('writes a file that we read', () => {
    const file = scratch()
    python('binary_formats.py', 'write', codec.name, file('in.mrc', sample), file('theirs'), compression)
    expectSameRecords(codec.decode(readFileSync(file('theirs'))), records)
  })
})

test("the single-object header has fastavro's fingerprint", () => {
  const header = Buffer.from(avro.encodeRecord(records[0], { framing: 'single-object' }).subarray(0, 10))
  expect(header.toString('hex')).toBe(`c301${python('binary_formats.py', 'fingerprint').trim()}`)
})
