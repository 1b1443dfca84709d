import { marcxml } from '@mrrc/xml'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { chunkSizes, damage, edits, records, text } from '../../../tests/support/arbitraries.js'
import {
  chunked,
  content,
  decodeWithProblems,
  field,
  ids,
  LEADER,
  outcomeOf,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'
import { asOaiMarc, asTurboMarc } from '../../../tests/support/xml-dialects.js'
import { testMarks, testReplies } from '../../../tests/support/xml-reader.js'

const read = (xml, options) => decodeWithProblems(marcxml, utf8(xml), options)
const quietly = (...list) => ({ records: list, warnings: [], errors: [] })
const xServer = (list) =>
  `<present>${list.map((xml) => `<record><record_header><set_entry>1</set_entry></record_header><doc_number>1</doc_number><metadata>${xml}</metadata></record>`).join('')}<session-id>A</session-id></present>`
const collection = (list) =>
  `<collection xmlns="http://www.indexdata.com/turbomarc">${list.join('\n')}</collection>`

describe.each([
  ['oai_marc', asOaiMarc, xServer],
  ['TurboMARC', asTurboMarc, collection],
])('%s', (_, spell, wrap) => {
  const codec = { ...marcxml, encodeRecord: (record) => utf8(spell(record)) }
  const [first, second, third] = ['1', '2', '3'].map((id) => spell(titled(id)))
  testReplies(codec)
  testMarks(codec, ['attribute', 'element', 'text'])

  test('any records are read, with or without a root', async () => {
    const lists = records({ value: text.map((each) => each.replaceAll('^', '')) }).filter(
      ({ length }) => length,
    )
    await fc.assert(
      fc.asyncProperty(lists, chunkSizes, fc.boolean(), async (list, sizes, hasRoot) => {
        const xml = hasRoot ? wrap(list.map(spell)) : list.map(spell).join('')
        expect(await outcomeOf(marcxml, chunked(utf8(xml), sizes))).toEqual({
          records: content(list),
          problems: [],
        })
      }),
    )
  })

  test('damage raises only MarcError, and the same for any chunking', async () => {
    const strictnesses = fc.constantFrom('strict', 'normal', 'lenient')
    await fc.assert(
      fc.asyncProperty(
        records(),
        edits,
        chunkSizes,
        strictnesses,
        async (list, changes, sizes, strictness) => {
          const bytes = damage(utf8(wrap(list.map(spell))), changes)
          expect(await outcomeOf(marcxml, chunked(bytes, sizes), { strictness })).toEqual(
            await outcomeOf(marcxml, bytes, { strictness }),
          )
        },
      ),
      { numRuns: Number(process.env.RUNS ?? 300) },
    )
  })

  test.each([
    ['a third indicator', (xml) => xml.replace(' i2=', ' i3="0" i2='), 'UNSUPPORTED', 9],
    ['a broken tag', (xml) => xml.replace('Title 2<', 'Title 2<<'), 'MALFORMED', 9],
    ['a lost start tag', (xml) => xml.replace(/^<.*>/, ''), 'MALFORMED', 7],
  ])('%s costs one record, and is named at its line', (_, spoil, code, line) => {
    const outcome = read([first, spoil(second), third].join('\n'))
    expect(ids(outcome.records)).toEqual(['1', '3'])
    expect(outcome.errors).toMatchObject([{ code, line }])
  })

  test('a record that is cut short is named', () => {
    expect(read(first + second.slice(0, -20))).toMatchObject({
      records: [titled('1')],
      errors: [{ code: 'TRUNCATED', controlNumber: '2' }],
    })
  })

  test.each([
    ['depth', '<a>'.repeat(20_000), {}],
    ['size', 'a'.repeat(200_000), { maxRecordBytes: 10_000 }],
  ])('a record past the limit of %s is refused', async (_, filling, options) => {
    const xml = first.replace('Title', filling)
    expect(JSON.stringify(await outcomeOf(marcxml, chunked(utf8(xml), [4096]), options))).toMatch(
      /maxDepth|maxRecordBytes/,
    )
  })
})

test('a caret is a blank only in the leader and control fields of oai_marc', () => {
  const fields = [{ tag: '008', value: 'a b-c' }, field('245', '10', 'a2^3')]
  expect(read(asOaiMarc({ leader: LEADER, fields }))).toEqual(quietly({ leader: LEADER, fields }))
})

test("oai_marc as OAI's schema has it takes its leader from attributes", () => {
  const xml = `<oai_marc status="n" type="a" level="m" charEnc="a" catForm="i"><fixfield id="1">" 7 "</fixfield>
    <varfield id="35" i1="" i2=""><subfield label="a">x</subfield></varfield></oai_marc>`
  const fields = [{ tag: '001', value: ' 7 ' }, field('035', '  ', 'ax')]
  expect(read(xml, { strictness: 'strict' })).toEqual(quietly({ leader: LEADER, fields }))
})

test("an X-Server's refusal is thrown with its words", () => {
  expect(thrownBy(() => read('<present><error>There is no entry number: 9</error></present>'))).toMatchObject(
    {
      code: 'SERVER_ERROR',
      reason: expect.stringContaining('no entry number: 9'),
    },
  )
})

test("another vocabulary's <r> and <d104> are not TurboMARC", () => {
  expect(thrownBy(() => read('<text><r><t>Reeds</t></r><d104>Reeds</d104></text>')).code).toBe('WRONG_FORMAT')
})
