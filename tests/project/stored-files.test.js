// Files that a release wrote must open in every later one. Add a folder when a format changes; never rewrite one.
import { readdirSync } from 'node:fs'
import { detectFormat } from '@mrrc/cli/formats'
import { contributorsOf, titleOf } from '@mrrc/core'
import { expect, test } from 'vitest'
import { collect, content, expectedRecords, fixture, fixturePath, gather } from '../support/records.js'

const files = readdirSync(fixturePath('stored')).flatMap((version) =>
  readdirSync(fixturePath(`stored/${version}`))
    .filter((name) => !name.endsWith('.expected.json'))
    .map((name) => [version, name]),
)
const MESSAGES = {
  'single-object.avro': { framing: 'single-object' },
  'confluent.avro': { schemaId: 42 },
  'bare.avro': {},
  'message.pb': {},
  'confluent.pb': { schemaId: 42 },
  'confluent-indexes.pb': { schemaId: 42, messageIndexes: [2, 1] },
  'protojson.pb': { framing: 'json' },
}

test.each(files)('%s/%s opens whole', async (version, name) => {
  const bytes = fixture(`stored/${version}/${name}`)
  const expected = expectedRecords(`stored/${version}/records`)
  const format = detectFormat(name in MESSAGES ? new Uint8Array() : bytes, name)
  const codec = await format.load()
  if (name in MESSAGES)
    return expect(content([codec.decodeRecord(bytes, MESSAGES[name])])).toEqual(content(expected.slice(0, 1)))

  const { options, warnings, errors } = gather()
  const records = await collect(codec.read(bytes, options))
  expect([warnings, errors]).toEqual([[], []])
  if (!format.isCrosswalk) return expect(content(records)).toEqual(content(expected))
  const facts = (record) => [
    titleOf(record).replace(/\W+/g, ' '),
    format.name === 'dc' || contributorsOf(record).length,
  ]
  expect(records.map(facts)).toEqual(expected.filter(({ leader }) => leader[6] === 'a').map(facts))
})
