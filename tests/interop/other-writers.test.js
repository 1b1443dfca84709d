import { readFileSync } from 'node:fs'
import { avroJson } from '@mrrc/avro'
import { detectFormat } from '@mrrc/cli/formats'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { scratch } from '../support/process.js'
import { chunked, collect, gather } from '../support/records.js'
import { expectSameRecords, python, sampleFile } from './peers.js'

const records = iso2709.decode(await sampleFile()).slice(0, 60)
const sample = iso2709.encode(records)

test.each([
  ['avro-zstandard', 'avro'],
  ['avro-polars', 'avro'],
  ['avro-default', 'avro'],
  ['avro-nullable', 'avro'],
  ['avro-json', 'avro-json'],
  ['avro-nullable-json', 'avro-json'],
  ['avro-into-cbor', 'cbor'],
  ['cbor-into-avro', 'avro'],
  ['cbor-shared', 'cbor'],
  ['cbor-strings', 'cbor'],
  ['cbor-both', 'cbor'],
  ['cbor-both-in-each', 'cbor'],
])('%s is recognised as %s, and read', async (name, expected) => {
  const file = scratch()
  python('other_writers.py', name, file('in.mrc', sample), file('theirs'))
  const bytes = readFileSync(file('theirs'))
  const format = detectFormat(bytes.subarray(0, 65_536))
  expect(format.name).toBe(expected)
  const { options, warnings, errors } = gather()
  const read = await collect((await format.load()).read(chunked(bytes, [1, 2, 997]), options))
  expect(errors).toEqual([])
  expectSameRecords(read, records)
  expect(warnings.length).toBe(name === 'cbor-into-avro' ? records.length : 0)
})

test('fastavro reads our JSON encoding', () => {
  const file = scratch()
  const ours = file('ours', avroJson.encode(records))
  expect(Number(python('other_writers.py', 'compare-json', file('in.mrc', sample), ours))).toBe(
    records.length,
  )
})
