import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { allGpoRecords, GPO_FILES, sharedFile, sharedFiles, sharedPath } from '../support/corpus.js'
import { mrrc, scratch } from '../support/process.js'

function expectRoundTrip(input, original, flags, threads) {
  const file = scratch()
  const there = mrrc(['convert', input, '-o', file('middle'), ...flags, '--threads', threads])
  const back = mrrc(['convert', file('middle'), '-o', file('back.mrc'), '--threads', threads])
  expect([there.status, there.stderr, back.status, back.stderr]).toEqual([0, '', 0, ''])
  expect(Buffer.compare(readFileSync(file('back.mrc')), original)).toBe(0)
}

describe.each(['1', '2'])('with %s threads', (threads) => {
  test.each([...GPO_FILES, ...sharedFiles('corpus/mrrc', /\.mrc$/)])(
    '%s goes to CBOR and back byte for byte',
    (path) => {
      expectRoundTrip(sharedPath(path), sharedFile(path), ['--to', 'cbor'], threads)
    },
  )

  test.each([
    'marc',
    'json',
    'jsonl',
    'json-fields',
    'mrk',
    'csv',
    'xlsx',
    'cbor',
    'protobuf',
    'arrow',
    'arrow --layout nested --ipc stream',
    'parquet',
    'parquet --layout nested',
    'avro',
    'avro-json',
    'avro --compression deflate',
    'avro --compression snappy',
  ])('all GPO records go through --to %s and back byte for byte', (flags) => {
    const records = allGpoRecords()
    expectRoundTrip(scratch()('gpo.mrc', records), records, ['--to', ...flags.split(' ')], threads)
  })
})
