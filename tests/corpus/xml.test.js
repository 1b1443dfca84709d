import { iso2709 } from '@mrrc/core'
import { marcxml } from '@mrrc/xml'
import { expect, test } from 'vitest'
import { allGpoRecords, sharedFile, sharedPath } from '../support/corpus.js'
import { run, scratch } from '../support/process.js'
import { allFixtureRecords, content, gather } from '../support/records.js'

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

test("the publisher's XML reads as its ISO 2709 twin does", () => {
  const twin = iso2709.decode(sharedFile('corpus/gpo/legal-tangible.utf8.mrc'))
  expect(content(marcxml.decode(sharedFile('corpus/gpo/legal-tangible.xml')))).toEqual(content(twin))
})

test.each([{}, { indent: true, prefix: 'marc' }])(
  'our MARCXML of the fixtures is valid, with %j',
  (options) => {
    const path = scratch()('fixtures.xml', marcxml.encode(allFixtureRecords(), options))
    const env = { ...process.env, XML_CATALOG_FILES: sharedPath('standards/xsd/catalog.xml') }
    const { stderr } = run(
      'xmllint',
      ['--nonet', '--noout', '--schema', sharedPath('standards/xsd/MARC21slim.xsd'), path],
      { env },
    )
    expect(stderr).toBe(`${path} validates\n`)
  },
)
