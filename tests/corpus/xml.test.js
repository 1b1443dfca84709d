import { iso2709 } from '@mrrc/core'
import { marcxml } from '@mrrc/xml'
import { expect, test } from 'vitest'
import { allGpoRecords, sharedFile, sharedPath } from '../support/corpus.js'
import { run, scratch } from '../support/process.js'
import { allFixtureRecords, content, field, gather, LEADER } from '../support/records.js'

function validate(path) {
  const env = { ...process.env, XML_CATALOG_FILES: sharedPath('standards/xsd/catalog.xml') }
  const schema = sharedPath('standards/xsd/MARC21slim.xsd')
  return run('xmllint', ['--nonet', '--noout', '--schema', schema, path], { env })
}

test('the GPO records go through MARCXML unchanged, but for the characters that it reports', () => {
  const records = iso2709.decode(allGpoRecords())
  const { options, warnings } = gather()
  const back = marcxml.decode(marcxml.encode(records, options))
  const changed = records.flatMap((record, index) =>
    Buffer.compare(iso2709.encodeRecord(record), iso2709.encodeRecord(back[index])) ? [index + 1] : [],
  )
  expect(changed).toEqual([...new Set(warnings.map(({ recordNumber }) => recordNumber))])
  for (const number of changed) {
    expect(String(back[number - 1])).toBe(
      String(records[number - 1]).replace(/[\x00-\x08\x0e-\x1f]/g, '\ufffd'),
    )
  }
})

test('OUTSIDE_SCHEMA is given for just those records that xmllint refuses', () => {
  const ascii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(0x20 + index))
  const records = ascii.flatMap((character) => [
    ...Array.from({ length: 20 }, (_, at) => ({
      leader: LEADER.slice(0, at) + character + LEADER.slice(at + 1),
      fields: [],
    })),
    ...[
      field('245', ` ${character}`, 'ax'),
      field('245', '  ', `${character}x`),
      ...['0_1', '00_', '_A1', 'a_1'].flatMap((shape) => {
        const tag = shape.replace('_', () => character)
        return [field(tag, '  ', 'ax'), { tag, value: 'x' }]
      }),
    ].map((each) => ({ leader: LEADER, fields: [each] })),
  ])
  const { options, warnings } = gather()
  const path = scratch()('sweep.xml', marcxml.encode(records, options))
  const { stderr } = validate(path)
  const refused = Array.from(stderr.matchAll(/sweep\.xml:(\d+):/g), ([, line]) => line - 2)
  expect(warnings.map(({ recordNumber }) => recordNumber)).toEqual([...new Set(refused)])
})

test("the publisher's XML reads as its ISO 2709 twin does", () => {
  const twin = iso2709.decode(sharedFile('corpus/gpo/legal-tangible.utf8.mrc'))
  expect(content(marcxml.decode(sharedFile('corpus/gpo/legal-tangible.xml')))).toEqual(content(twin))
})

test.each([{}, { indent: true, prefix: 'marc' }])(
  'our MARCXML of the fixtures is valid, with %j',
  (options) => {
    const path = scratch()('fixtures.xml', marcxml.encode(allFixtureRecords(), options))
    expect(validate(path).stderr).toBe(`${path} validates\n`)
  },
)
