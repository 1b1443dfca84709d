import { iso2709 } from '@mrrc/core'
import { mrk } from '@mrrc/mrk'
import { expect, test } from 'vitest'
import { GPO_FILES, sharedFile } from '../support/corpus.js'
import { content, decodeWithProblems, textOf } from '../support/records.js'

const fieldsOf = (records) => records.map(({ fields }) => fields)
const composed = (value) => JSON.parse(JSON.stringify(value).normalize('NFC'))

test.each(GPO_FILES)('%s goes to mrk and back byte for byte', (path) => {
  const original = sharedFile(path)
  const { records, warnings, errors } = decodeWithProblems(mrk, mrk.encode(iso2709.decode(original)))
  expect([...warnings, ...errors]).toEqual([])
  expect(Buffer.compare(iso2709.encode(records), original)).toBe(0)
})

test.each(['clean.mrk', 'bom-crlf-no-last-line.mrk', 'mnemonics.mrk', 'utf16.txt'])('reads %s', (name) => {
  const listing = JSON.parse(textOf(sharedFile('inputs/cases.json')))
  const { records } = Object.values(listing.cases ?? listing).find(({ file }) => file === name)
  const toSubfield = (entry) => Object.entries(entry).map(([code, value]) => ({ code, value }))
  const toField = (entry) =>
    Object.entries(entry).map(([tag, value]) =>
      value.subfields ? { tag, ...value, subfields: value.subfields.flatMap(toSubfield) } : { tag, value },
    )
  const expected = records.map(({ leader, fields }) => ({ leader, fields: fields.flatMap(toField) }))
  expect(content(mrk.decode(sharedFile(`inputs/${name}`)))).toEqual(content(expected))
})

test.each([
  ['brkrtest.mrk', 'brkrtest.mrc'],
  ['brkrtest.mrk8', 'brkrtest_UTF8.mrc'],
  ['brkrtest1.mrk8', 'brkrtest_UTF8.mrc'],
  ['u17_marc4j.mrk8', 'u17_utf8.mrc'],
])('%s reads as %s does', (text, twin) => {
  const read = (codec, name) => composed(fieldsOf(codec.decode(sharedFile(`corpus/peers/marc4j/${name}`))))
  expect(read(mrk, text)).toEqual(read(iso2709, twin))
})
