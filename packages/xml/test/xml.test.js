import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { marcxml } from '@mrrc/xml'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { text } from '../../../tests/support/arbitraries.js'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'
import {
  decodeWithProblems,
  field,
  gather,
  ids,
  join,
  LEADER,
  textOf,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'

const NAMESPACE = 'http://www.loc.gov/MARC21/slim'
const spaced = fc
  .tuple(text, fc.constantFrom('\r', '\r\n', '\t', '\n', ']]>', '\u0085\u2028', '</record>'), text)
  .map((parts) => parts.join(''))

describeConformance(marcxml)
testCodecProperties(marcxml, { value: spaced })
testCodecProperties(marcxml, { value: spaced, options: { indent: true, prefix: 'marc', marcxchange: true } })

test('it writes a collection, compact or indented', () => {
  const record = { leader: LEADER, fields: [field('245', '1 ', 'aA & <b>\r')] }
  expect(textOf(marcxml.encode([record]))).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="${NAMESPACE}">
<record><leader>${LEADER}</leader><datafield tag="245" ind1="1" ind2=" "><subfield code="a">A &amp; &lt;b&gt;&#13;</subfield></datafield></record>
</collection>
`)
  expect(textOf(marcxml.encodeRecord({ leader: LEADER, fields: [] }, { indent: true, prefix: 'm' }))).toBe(
    `<m:record xmlns:m="${NAMESPACE}">\n  <m:leader>${LEADER}</m:leader>\n</m:record>`,
  )
})

test.each(['\x1b', '\uffff'])('%j is replaced with a warning, or refused under strict', (character) => {
  const { options, warnings } = gather()
  expect(marcxml.decode(marcxml.encode([titled('1', `a${character}b`)], options))).toEqual([
    titled('1', 'a\ufffdb'),
  ])
  expect(warnings).toMatchObject([{ code: 'UNWRITABLE_CHARACTER', tag: '245', subfield: 'a' }])
  expect(thrownBy(() => marcxml.encode([titled('1', character)], { strictness: 'strict' })).code).toBe(
    'UNWRITABLE_CHARACTER',
  )
})

const bare = (id, title = 'Café') =>
  `<record><leader>${LEADER}</leader><controlfield tag="001">${id}</controlfield><datafield tag="245" ind1="1" ind2="0"><subfield code="a">${title}</subfield></datafield></record>`
const escaped = (xml) => xml.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const oai = (xml) => `<record><header><identifier>x</identifier></header><metadata>${xml}</metadata></record>`
const sru = (xml) =>
  `<zs:record><zs:recordSchema>marcxml</zs:recordSchema><zs:recordData>${xml}</zs:recordData></zs:record>`
const both = [bare('1'), bare('2')]

test.each([
  ['records without a root', utf8(both.join('\n'))],
  [
    'joined documents',
    utf8(both.map((xml) => `\ufeff\n<?xml version="1.0"?><collection>${xml}</collection>`).join('')),
  ],
  ['OAI-PMH', utf8(`<OAI-PMH xmlns="urn:oai">${both.map(oai).join('')}</OAI-PMH>`)],
  ['SRU', utf8(`<zs:records xmlns:zs="urn:sru">${both.map(sru).join('')}</zs:records>`)],
  [
    'SRU that packs records as strings',
    utf8(`<zs:records>${sru(escaped(both[0]))}${sru(`<![CDATA[${both[1]}]]>`)}</zs:records>`),
  ],
  [
    'comments, CDATA and references',
    utf8(
      `<!DOCTYPE c SYSTEM "c.dtd"><c><!-- ${bare('0')} -->${bare('1', '<![CDATA[Caf]]><!-- </record> -->&#xE9;')}${both[1]}</c>`,
    ),
  ],
  ['single quotes', utf8(both.join('').replaceAll('"', "'"))],
  [
    'UTF-16',
    Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${both.join('')}`, 'utf16le').swap16(),
  ],
  ['a declared code page', join(`<?xml version="1.0" encoding="ISO-8859-1"?>${both.join('')}`)],
])('it reads %s', (_, bytes) => {
  expect(decodeWithProblems(marcxml, bytes)).toEqual({
    records: [titled('1', 'Café'), titled('2', 'Café')],
    warnings: [],
    errors: [],
  })
})

test.each(['a\x14b', 'a&#x14;b', 'a&#20;b'])(
  'the forbidden character in %j is kept, with a warning',
  (title) => {
    expect(decodeWithProblems(marcxml, utf8(bare('1', title)))).toMatchObject({
      records: [titled('1', 'a\x14b')],
      warnings: { length: 1 },
    })
  },
)

test.each([
  ['a bare ampersand', bare('2', 'R & D')],
  ['an undefined entity', bare('2', '&nbsp;')],
  ['a missing end tag', bare('2').replace('</record>', '')],
  ['a missing start tag', bare('2').replace('<record>', '')],
  ['a cut inside a tag', bare('2').slice(0, -45)],
  ['a misspelt element', bare('2').replaceAll('subfield', 'subfeld')],
  ['a missing code', bare('2').replace(' code="a"', '')],
])('%s costs one record, and the error gives its line', (_, bad) => {
  const { records: read, errors } = decodeWithProblems(
    marcxml,
    utf8(`<collection>\n${bare('1')}\n${bad}${bare('3')}\n</collection>`),
  )
  expect([ids(read), errors]).toMatchObject([['1', '3'], [{ recordNumber: 2, line: 3 }]])
})

test("a system's own element in a record is left out, with a warning that quotes it", () => {
  const { records: read, warnings } = decodeWithProblems(
    marcxml,
    utf8(bare('1').replace('<record>', `<record xmlns="${NAMESPACE}"><identifier>KOHA:1</identifier>`)),
  )
  expect([read, warnings[0].message]).toEqual([[titled('1', 'Café')], expect.stringContaining('"KOHA:1"')])
})

test('lenient mode keeps a bare ampersand', () => {
  expect(marcxml.decode(utf8(bare('1', 'R & D')), { strictness: 'lenient' })).toEqual([titled('1', 'R & D')])
})

test('XML without MARC is an error, and an empty collection is not', () => {
  for (const xml of ['<collection/>', `<m:collection xmlns:m="${NAMESPACE}">\n</m:collection>`])
    expect(marcxml.decode(utf8(xml))).toEqual([])
  for (const xml of ['', 'text', '<html><br></html>', '<collection><record><title/></record></collection>']) {
    expect(thrownBy(() => decodeWithProblems(marcxml, utf8(xml))).code).toBe('WRONG_FORMAT')
  }
})
