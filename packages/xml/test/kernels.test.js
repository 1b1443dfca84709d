import { marcxml } from '@mrrc/xml'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { damage, edits, records } from '../../../tests/support/arbitraries.js'
import { chunked, field, LEADER, outcomeOf, utf8 } from '../../../tests/support/records.js'
import { marcxml as plain } from '../src/index.ts'
import { choosers, writeInStyle } from './styles.js'

// The source, unlike the build, is left with kernels that cannot be instantiated.
vi.mock('../generated/parse.ts', () => ({ default: '' }))
vi.mock('../generated/split.ts', () => ({ default: '' }))

const value = fc.string({
  unit: fc.constantFrom(...'ab &<>"\']é中😀\ufffd\ufeff\x7f\x85', '/record '),
  minLength: 1,
})
const sound = (subfields) => ({
  leader: LEADER,
  fields: [
    { tag: '001', value: 'x' },
    field('100', '0 ', 'aA', 'dB'),
    field('245', '14', 'aC', 'bD', 'cE'),
    field('650', ' 0', 'xF'),
    { tag: '500', ind1: '"', ind2: ' ', subfields },
  ],
})
const soundRecords = fc.array(
  fc
    .array(fc.record({ code: fc.constantFrom(...'a9<'), value: fc.oneof(value, fc.constant('')) }), {
      minLength: 1,
      maxLength: 3,
    })
    .map(sound),
  { minLength: 1, maxLength: 3 },
)
const SNIPPETS = [
  ...[
    '&#1;',
    '&#10;',
    '&#xFFFE;',
    '&#xD800;',
    '&#x110000;',
    '&#4294967361;',
    '&#X41;',
    '&#;',
    '&nbsp;',
    '&',
    '\uffff',
  ],
  ...[
    ']]>',
    '--',
    '<!--',
    '<!--&#1;-->',
    '<![CDATA[',
    '<?pi?>',
    '<record>',
    '</record>',
    '</x:record>',
    '<b/>',
    '/',
    '\r\n',
  ],
  ...[
    ' id="1"',
    ' id="1" id="2"',
    ' code="b"',
    ' tag="100"',
    ' ind3="1"',
    ' type="a"',
    ' xml:tag="1"',
    'x:',
    'Ã©',
  ],
  `<leader>${LEADER}</leader>`,
  '<subfield code="a">x</subfield>',
]

async function countPlain(codec, bytes) {
  let count = 0
  await outcomeOf(codec, bytes, { onTally: (name) => (count += Number(name === 'plainPath')) })
  return count
}

async function expectAgreement(bytes, settings = {}, size = bytes.length + 1) {
  const [quickly, plainly] = [marcxml, plain].map((codec) =>
    outcomeOf(codec, chunked(bytes, [size]), settings),
  )
  expect(await quickly).toEqual(await plainly)
}

test('sound records in any style take the fast path, and are read as written', () =>
  fc.assert(
    fc.asyncProperty(soundRecords, choosers, async (list, chooser) => {
      const bytes = utf8(writeInStyle(list, chooser()))
      expect(marcxml.decode(bytes).map((record) => record.toJSON())).toEqual(list)
      expect([await countPlain(marcxml, bytes), await countPlain(plain, bytes)]).toEqual([0, list.length])
    }),
    { numRuns: 150 },
  ))

test('the kernels and the plain path agree on any records, damaged or not', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(soundRecords, records({ value })),
      choosers,
      fc.option(edits),
      fc.constantFrom(undefined, 50, 700),
      (list, chooser, changes, size) =>
        expectAgreement(damage(utf8(writeInStyle(list, chooser())), changes?.slice(0, 1) ?? []), {}, size),
    ),
    { numRuns: 300 },
  ))

test('they agree wherever markup is put in', () =>
  fc.assert(
    fc.asyncProperty(
      soundRecords,
      choosers,
      fc.constantFrom(...SNIPPETS),
      fc.nat(9999),
      (list, chooser, snippet, place) => {
        const text = writeInStyle(list, chooser())
        const edges = Array.from(text.matchAll(/[<>]|(?<=[>"'])/g), ({ index }) => index)
        const at = edges[place % edges.length]
        return expectAgreement(utf8(text.slice(0, at) + snippet + text.slice(at)))
      },
    ),
    { numRuns: 500 },
  ))

const withValue = (text, count = 1) =>
  `<record><leader>${LEADER}</leader>${`<datafield tag="500" ind1=" " ind2=" "><subfield code="a">${text}</subfield></datafield>`.repeat(count)}</record>`

test('markup does not join two halves of a character', async () => {
  for (const text of ['\xc3<!---->\xa9', '<![CDATA[\xc3]]>\xa9', '\xc3<![CDATA[\xa9]]>'])
    await expectAgreement(Buffer.from(withValue(text), 'latin1'))
})

test('they agree at the bounds of ISO 2709, of the window and of the limits', async () => {
  const sizes = [
    [9994, 1],
    [9995, 1],
    [9000, 11],
    [9000, 12],
    [9000, 40],
    [200_000, 1],
    [0, 7000],
    [1, 2],
  ]
  await expectAgreement(utf8(sizes.map(([length, count]) => withValue('x'.repeat(length), count)).join('\n')))
  for (const limits of [{ maxDepth: 2 }, { maxRecordParts: 5 }, { maxRecordBytes: 200 }])
    await expectAgreement(utf8(withValue('x', 9).repeat(3)), limits)
})
