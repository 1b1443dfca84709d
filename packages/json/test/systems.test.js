import { iso2709 } from '@mrrc/core'
import { createJsonCodecs, json as plainJson, toMarcInJson } from '@mrrc/json'
import { marcxml } from '@mrrc/xml'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runWithSmallHeap } from '../../../tests/support/process.js'
import { ids, LEADER, textOf, titled, utf8 } from '../../../tests/support/records.js'

const { json } = createJsonCodecs({ xml: marcxml })
const MARK = 'zq7mark'
const usual = (id) => toMarcInJson(titled(id))
const xml = (id) =>
  `<?xml version="1.0" encoding="UTF-16"?><record><leader>${LEADER}</leader><controlfield tag="001">${id}</controlfield><datafield tag="245" ind1="1" ind2="0"><subfield code="a">Title ${id}</subfield></datafield></record>`
const DIALECTS = {
  'MARC-JSON with content': (id) => ({
    leader: LEADER,
    controlfield: [{ tag: '001', content: id }],
    datafield: [{ tag: '245', ind1: '1', ind2: '0', subfield: [{ code: 'a', content: `Title ${id}` }] }],
  }),
  marcjs: (id) => ({
    leader: LEADER,
    fields: [
      ['001', id],
      ['245', '10', 'a', `Title ${id}`],
    ],
  }),
  Catmandu: (id) => ({
    _id: id,
    record: [
      ['LDR', null, null, '_', LEADER],
      ['001', ' ', ' ', '_', id],
      ['245', '1', '0', 'a', `Title ${id}`],
    ],
  }),
  FOLIO: (id) => ({ id, state: 'ACTUAL', parsedRecord: { id, content: usual(id) }, deleted: false }),
  'FOLIO with a string': (id) => ({ id, parsedRecord: { content: JSON.stringify(usual(id)) } }),
  'FOLIO with ISO 2709': (id) => ({ id, rawRecord: { content: textOf(iso2709.encode([titled(id)])) } }),
  'a FOLIO chunk with XML': (id) => ({ record: xml(id), order: 0 }),
  Sierra: (id) => ({
    id,
    title: 'Title',
    varFields: [
      { fieldTag: '_', content: LEADER },
      { fieldTag: 'o', marcTag: '001', ind1: ' ', ind2: ' ', content: id },
      {
        fieldTag: 't',
        marcTag: '245',
        ind1: '1',
        ind2: '0',
        subfields: [{ tag: 'a', content: `Title ${id}` }],
      },
    ],
  }),
  Alma: (id) => ({ mms_id: id, title: 'Title', suppress_from_publishing: 'false', anies: [xml(id)] }),
}
const ENVELOPES = [
  (list) => list,
  (list) => ({
    meta: { fields: ['title'], leader: 'Alice', facets: [{ a: 1 }] },
    a: { b: { list } },
    n: -1.5,
  }),
  (list) => ({ hits: { hits: list.map((record) => ({ _score: 1, _source: record, sort: [1] })) } }),
  (list) => ({ groups: [{ name: 'none' }, ...list.map((record) => ({ members: [record] }))] }),
  (list) => Object.fromEntries(list.map((record, index) => [100 + index, record])),
]

const bytesOf = (value) => utf8(typeof value === 'string' ? value : JSON.stringify(value))

/** A fault that ends the reading counts as a problem too. */
async function read(value, { size = Infinity, codec = json, ...options } = {}) {
  const bytes = bytesOf(value)
  const records = []
  const problems = []
  const report = ({ code, message, line }) => problems.push({ code, message, line })
  function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size)
  }
  try {
    for await (const record of codec.read(chunks(), { onWarning: report, onError: report, ...options }))
      records.push(record)
  } catch (error) {
    if (error.name !== 'MarcError') throw error
    report(error)
  }
  return { records, problems }
}

describe.each(Object.entries(DIALECTS))('%s', (_, make) => {
  const three = ['1', '2', '3'].map(make)

  test('is read in any envelope, in any chunks', async () => {
    for (const wrap of ENVELOPES) {
      for (const size of [7, Infinity]) {
        const { records, problems } = await read(JSON.stringify(wrap(three), null, size % 2), { size })
        expect(problems).toEqual([])
        expect(records.map(({ fields }) => fields)).toEqual(['1', '2', '3'].map((id) => titled(id).fields))
      }
    }
  })

  test('a line cut anywhere costs one record', async () => {
    const [first, second, third] = three.map((record) => JSON.stringify(record))
    for (let length = 1; length < second.length; length++) {
      const { records, problems } = await read([first, second.slice(0, length), third, first, ''].join('\n'))
      expect([ids(records), problems], second.slice(0, length)).toMatchObject([
        ['1', '3', '1'],
        [{ line: 2 }],
      ])
    }
  })

  test('a marked key or item is kept or reported', async () => {
    const sound = JSON.stringify(three[0])
    const places = [...sound.matchAll(/"(?:[^"\\]|\\.)*"|[[\]{}]/g)].filter(([token]) => token.length === 1)
    const keys = `${MARK} 650 b ind1 tag code value data content subfields leader fields record anies varFields marcTag`
    const property = fc.asyncProperty(
      fc.constantFrom(...places),
      fc.constantFrom(...keys.split(' ')),
      fc.constantFrom(MARK, [MARK], { a: MARK }, [{ a: MARK }], ['500', ' ', ' ', 'a', MARK]),
      fc.constantFrom('strict', 'normal', 'lenient'),
      async ({ 0: bracket, index }, key, value, strictness) => {
        const added = `${'{}'.includes(bracket) ? `"${key}":` : ''}${JSON.stringify(value)}`
        const marked = '[{'.includes(bracket)
          ? `${sound.slice(0, index + 1)}${added},${sound.slice(index + 1)}`
          : `${sound.slice(0, index)},${added}${sound.slice(index)}`
        const { records, problems } = await read(marked, { strictness })
        expect(JSON.stringify(records).includes(MARK) || problems.length > 0, marked).toBe(true)
      },
    )
    await fc.assert(property, { numRuns: 400 })
  })

  test('damage raises only MarcError, and the same for any chunking', async () => {
    const property = fc.asyncProperty(
      fc.constantFrom(...ENVELOPES),
      fc.array(fc.tuple(fc.nat(), fc.nat(9), fc.constantFrom('', ...'"{}[],:\\\n0x')), { maxLength: 3 }),
      fc.integer({ min: 5, max: 300 }),
      async (wrap, edits, size) => {
        let text = JSON.stringify(wrap(three), null, size % 2)
        for (const [place, length, added] of edits) {
          const at = place % text.length
          text = text.slice(0, at) + added + text.slice(at + length)
        }
        const whole = await read(text)
        expect(await read(text, { size })).toEqual(whole)
        expect(whole.records.length === 3 || whole.problems.length > 0, text).toBe(true)
      },
    )
    await fc.assert(property, { numRuns: 100 })
  })

  test('deep nesting and too many bytes are refused', async () => {
    const deep = JSON.stringify(three[0]).replace(/}$/, `,"x":${'['.repeat(1e5)}${']'.repeat(1e5)}}`)
    const refused = { records: [], problems: [{ code: 'LIMIT_EXCEEDED' }] }
    expect(await read(deep)).toMatchObject(refused)
    const long = make('x'.repeat(2000))
    expect(await read(long, { maxRecordBytes: 1000 })).toMatchObject(refused)
  })
})

test.each([
  { ...usual('1'), deleted: true },
  { deleted: true, marc: usual('1') },
  { ...DIALECTS.FOLIO('1'), state: 'DELETED' },
  { ...DIALECTS.FOLIO('1'), additionalInfo: { suppressDiscovery: true } },
  { ...DIALECTS.Sierra('1'), suppressed: true },
  { entries: [{ id: '9', deleted: true }, DIALECTS.Sierra('1')] },
  { ...DIALECTS.Alma('1'), suppress_from_publishing: 'true' },
])('a dead record is reported (%#)', async (value) => {
  expect(await read(value)).toMatchObject({ records: [titled('1')], problems: [{ code: 'DELETED_RECORD' }] })
})

test.each([
  [{ recordType: 'EDIFACT', rawRecord: { content: "UNA:+.? '" } }, 'EDIFACT'],
  [{ record: "UNB+UNOC:3'" }, 'EDIFACT'],
  [{ record: `{"leader":${'['.repeat(1e5)}` }, 'maxDepth'],
  [{ anies: [xml('2'), xml('4')] }, 'expected one record'],
  [{ anies: [xml('2').replace('</record>', '')] }, 'in "anies"'],
  [{ anies: [xml('&e;').replace('?>', '?><!DOCTYPE r [<!ENTITY e "x">]>')] }, 'in "anies"'],
  [{ varFields: [{ fieldTag: 'x', content: 'A note' }] }, 'marcTag'],
  [{ name: 'No MARC' }, 'expected a record'],
])('a bad item costs only itself (%#)', async (bad, cause) => {
  const items = [usual('1'), bad, usual('3')].map((item) => JSON.stringify(item))
  const { records, problems } = await read(`{"list":[\n${items.join(',\n')}]}`)
  expect([ids(records), problems]).toMatchObject([
    ['1', '3'],
    [{ line: 3, message: expect.stringContaining(cause) }],
  ])
})

test("Sierra's own fields are reported", async () => {
  const record = DIALECTS.Sierra('1')
  record.varFields.push({ fieldTag: 'x', content: MARK })
  expect(await read(record)).toMatchObject({
    records: [titled('1')],
    problems: [{ message: expect.stringContaining(MARK) }],
  })
})

test('XML with no parser says how to get one', async () => {
  const { problems } = await read(DIALECTS.Alma('1'), { codec: plainJson })
  expect(problems).toMatchObject([{ code: 'UNSUPPORTED', message: expect.stringContaining('@mrrc/xml') }])
})

test.each([{}, { error: { code: 404 } }, { records: [{ name: 'x' }] }, { tags: [] }, [{ a: 1 }, { a: 2 }]])(
  '%j is an error',
  async (value) => expect(await read(value)).toMatchObject({ records: [], problems: { length: 1 } }),
)

test.each([{ records: [] }, { total: 0, reply: { entries: [] } }])('%j has no records', async (value) => {
  expect(await read(value)).toEqual({ records: [], problems: [] })
})

test('MARC that an envelope holds outside its records is an error', async () => {
  const { records, problems } = await read({ records: [usual('1')], more: xml('2') })
  expect([ids(records), problems]).toMatchObject([['1'], [{ code: 'UNSUPPORTED' }]])
})

test('a preamble longer than any record may be is passed', async () => {
  const value = { about: '\\"'.repeat(4e5), terms: Array(3e4).fill({ a: 1 }), list: [usual('1')] }
  const result = await read(value, { maxRecordBytes: 1000, size: 4097 })
  expect(result).toEqual({ records: [titled('1')], problems: [] })
})

test('an envelope larger than the limits and the heap streams', () => {
  const { stdout } = runWithSmallHeap(
    `import { json } from '@mrrc/json'
    const record = JSON.stringify({ id: 1, record: [['LDR', ' ', ' ', '_', '${LEADER}'], ['500', ' ', ' ', 'a', 'x'.repeat(50000)]] })
    function* source() {
      yield Buffer.from('{"a":{"b":[')
      for (let count = 0; count < 1000; count++) yield Buffer.from(record + ',')
      yield Buffer.from(record + ']}}')
    }
    let count = 0
    for await (const batch of json.read(source()).batches()) count += batch.length
    console.log(count)`,
    ['--max-old-space-size=32'],
  )
  expect(stdout).toBe('1001\n')
})
