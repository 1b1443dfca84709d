import { json, jsonl } from '@mrrc/json'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runWithSmallHeap } from '../../../tests/support/process.js'
import { decodeWithProblems, LEADER, titled, utf8 } from '../../../tests/support/records.js'

const MARK = 'zq7mark'
const tagged = () => [{ '001': '1' }, { 245: { ind1: '1', ind2: '0', subfields: [{ a: 'Title 1' }] } }]
const DIALECTS = {
  'MARC-in-JSON': () => ({ leader: LEADER, fields: tagged() }),
  'the record model': () => JSON.parse(JSON.stringify(titled('1'))),
  'MARC-JSON': () => ({
    leader: LEADER,
    controlfield: [{ tag: '001', data: '1' }],
    datafield: [{ tag: '245', ind: '10', subfield: [{ code: 'a', data: 'Title 1' }] }],
  }),
  'a list': () => [{ leader: LEADER }, ...tagged()],
}
const KEYS =
  `${MARK} 650 001 b 6 ind ind1 ind2 ind3 indicator1 indicator2 tag code value data subfield subfields
  leader fields controlfield datafield datafields note`.split(/\s+/)
const VALUES = [MARK, [MARK], { a: MARK }, [{ a: MARK }], { ind1: ' ', ind2: ' ', subfields: [{ a: MARK }] }]

function read(value, strictness) {
  const problems = []
  const report = (problem) => problems.push(problem)
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  return { records: json.decode(utf8(text), { strictness, onWarning: report, onError: report }), problems }
}

/** The place just inside each opening bracket, and just before each closing one. */
function placesIn(text) {
  return [...text.matchAll(/[[\]{}]/g)].map(({ 0: bracket, index }) => ({ bracket, index }))
}

test.each(Object.keys(DIALECTS))('in %s, a marked key or item is kept or reported', (dialect) => {
  const sound = JSON.stringify(DIALECTS[dialect]())
  expect(read(sound)).toEqual({ records: [titled('1')], problems: [] })
  fc.assert(
    fc.property(
      fc.constantFrom(...placesIn(sound)),
      fc.constantFrom(...KEYS),
      fc.constantFrom(...VALUES),
      fc.constantFrom('strict', 'normal', 'lenient'),
      ({ bracket, index }, key, value, strictness) => {
        const added = `${'{}'.includes(bracket) ? `"${key}":` : ''}${JSON.stringify(value)}`
        const marked = '[{'.includes(bracket)
          ? `${sound.slice(0, index + 1)}${added},${sound.slice(index + 1)}`
          : `${sound.slice(0, index)},${added}${sound.slice(index)}`
        const { records, problems } = read(`${sound}\n${marked}\n`, strictness)
        expect(JSON.stringify(records).includes(MARK) || problems.length > 0).toBe(true)
      },
    ),
    { numRuns: 1500 },
  )
})

test("a record's bookkeeping passes quietly, unless it holds MARC", () => {
  const record = DIALECTS['MARC-in-JSON']()
  const own = {
    id: 7,
    _id: { $oid: 'a' },
    recordId: 'x',
    createdDate: '2020',
    type: 'Bibliographic',
    x: null,
  }
  expect(read({ ...own, ...record }, 'strict').problems).toEqual([])
  expect(read({ ...record, title: 'Tides' }).problems).toMatchObject([{ code: 'MALFORMED' }])
  expect(read({ ...record, _more: tagged() }).records).toEqual([])
})

test('a third indicator is left out with a warning', () => {
  for (const indicators of [{ ind1: '1', ind2: '0', ind3: '4' }, { ind: '104' }]) {
    const fields = [{ '001': '1' }, { 245: { ...indicators, subfields: [{ a: 'Title 1' }] } }]
    expect(read({ leader: LEADER, fields })).toMatchObject({
      records: [titled('1')],
      problems: [{ code: 'INVALID_INDICATOR', tag: '245' }],
    })
  }
})

test('a field out of place is an error that lenient mode makes a warning', () => {
  const record = { ...DIALECTS['MARC-in-JSON'](), 650: { subfields: [{ a: 'Lost' }] } }
  const problems = [{ message: expect.stringContaining('"650"') }]
  expect(read(record)).toMatchObject({ records: [], problems })
  expect(read(record, 'lenient')).toMatchObject({ records: [titled('1')], problems })
})

test('a repeated key is named', () => {
  const text = JSON.stringify(DIALECTS['MARC-in-JSON']()).replace('"ind2"', '"ind1":"2","ind2"')
  expect(read(text).problems[0].message).toContain('the key "ind1" twice')
})

test.each([
  { fields: [] },
  { fields: ['name', 'age'] },
  { leader: 'Alice', fields: [{ name: 'wheat' }] },
  { leader: 'Alice' },
  { leader: LEADER, fields: [{ tag: '245', content: '$a Tides' }] },
  { leader: LEADER, fields: [], datafields: tagged() },
])('lenient mode makes no record of %j, and is not advised', (value) => {
  for (const strictness of ['normal', 'lenient']) {
    const { records, errors } = decodeWithProblems(jsonl, utf8(JSON.stringify(value)), { strictness })
    expect([records, errors.length]).toEqual([[], 1])
    expect(errors[0].message).not.toContain('lenient')
  }
})

test('a record of millions of values is refused, within a small heap', () => {
  const { stdout } = runWithSmallHeap(
    `import { json } from '@mrrc/json'
    for (const [item, count] of [['{"500":""},', 1e6], ['{},', 5e6], ['1,', 8e6], ['{"a":{"b":{"c":{}}}},', 3e5]]) {
      const bytes = Buffer.from('{"leader":"${LEADER}","fields":[' + item.repeat(count) + '{"500":""}]}')
      json.decode(bytes, { strictness: 'lenient', onError: ({ code }) => console.log(code) })
    }`,
  )
  expect(stdout).toBe('LIMIT_EXCEEDED\n'.repeat(4))
})
