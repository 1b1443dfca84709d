import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chunkSizes, damage, edits, records, text } from '../../../tests/support/arbitraries.js'
import { LEADER, titled, utf8 } from '../../../tests/support/records.js'
import { outcomesOf, outcomesWithoutKernels } from './outcomes.js'

const hex = (unit) => unit.charCodeAt(0).toString(16).padStart(4, '0')
const ESCAPES = [
  (string) => JSON.stringify(string),
  (string) => JSON.stringify(string).replace(/[^ -~]/g, (unit) => `\\u${hex(unit)}`),
  (string) => JSON.stringify(string).replaceAll('/', '\\/'),
  (string) => `"${string.replace(/\D/g, (unit) => `\\u${hex(unit).toUpperCase()}`)}"`,
]
const FRAMINGS = [
  (items) => items.join('\n'),
  (items) => `[${items.join(',\r\n')}]`,
  (items) => `{"total": 2, "result": {"records": [${items.join(', ')}]}}`,
]
const styles = fc.record({
  isTagged: fc.boolean(),
  escape: fc.constantFrom(...ESCAPES),
  spaces: fc.array(fc.constantFrom('', '', ' ', '\t', '\r\n  ', `\n${' '.repeat(20)}`), { minLength: 1 }),
  turns: fc.array(fc.nat(7), { minLength: 1 }),
  frame: fc.constantFrom(...FRAMINGS),
})

function tagged({ leader, fields }) {
  const inner = ({ tag, value, subfields, ...indicators }) =>
    value ?? { ...indicators, subfields: subfields.map(({ code, value }) => ({ [code]: value })) }
  return { leader, fields: fields.map((field) => ({ [field.tag]: inner(field) })) }
}

function write(list, style) {
  let count = 0
  const space = () => style.spaces[count++ % style.spaces.length]
  const spell = (value) => {
    if (typeof value === 'string') return style.escape(value)
    if (Array.isArray(value)) return `[${value.map((item) => space() + spell(item) + space())}]`
    const keys = Object.keys(value)
    const turn = style.turns[count++ % style.turns.length]
    keys.push(...keys.splice(0, turn % keys.length))
    if (turn > 3) keys.reverse()
    const name = (key) => (key.length === 1 ? style.escape(key) : JSON.stringify(key))
    return `{${keys.map((key) => `${space()}${name(key)}${space()}:${space()}${spell(value[key])}${space()}`)}}`
  }
  return utf8(style.frame(list.map((record) => spell(style.isTagged ? tagged(record) : record))))
}

async function expectSame(cases) {
  const quick = await outcomesOf(cases)
  const slow = outcomesWithoutKernels(cases)
  cases.forEach(({ bytes }, index) => {
    expect(quick[index].outcome, new TextDecoder().decode(bytes.subarray(0, 5000))).toBe(slow[index].outcome)
  })
  return { quick, slow }
}

const casesOf = (bytes, options, count) => fc.sample(fc.record({ bytes, sizes: chunkSizes, options }), count)

test('the kernel takes ordinary records in every style', async () => {
  const files = fc.tuple(text, styles).map(([value, style]) => {
    const subfields = ['a', '"', '6'].map((code) => ({ code, value: `${value}/` }))
    const fields = [
      { tag: '001', value: `id${value}` },
      { tag: '245', ind1: '1', ind2: '\\', subfields },
    ]
    return write(Array(2).fill({ leader: LEADER, fields }), style)
  })
  const { quick, slow } = await expectSame(casesOf(files, fc.constant({}), 300))
  expect(new Set(quick.map(({ plain }) => plain))).toEqual(new Set([0]))
  expect(new Set(slow.map(({ plain }) => plain))).toEqual(new Set([2]))
})

const odd = fc.constantFrom(
  '\ud83d',
  '\ude00x',
  '\ud83d\ud83d',
  'a\nb',
  '\x1fa',
  '\x1e',
  '\x7f',
  'Ã©',
  '\\\\"',
  ']}',
)
const lists = records({ value: fc.oneof({ arbitrary: text, weight: 30 }, odd) })
const options = fc.record(
  {
    strictness: fc.constantFrom('strict', 'normal', 'lenient'),
    maxDepth: fc.constantFrom(5, 6, 64, Infinity),
    maxRecordParts: fc.constantFrom(8, 1000, 1000),
  },
  { requiredKeys: [] },
)

const files = fc.tuple(lists, styles).map(([list, style]) => write(list, style))

test('both paths read sound input alike', () => expectSame(casesOf(files, options, 300)))

const marks = fc.array(
  fc.record({
    at: fc.nat(),
    remove: fc.nat(1),
    insert: fc
      .constantFrom(...'{}[]",:\\\n\x7f', '\n{"leader"', '"ind1":"1",', '"tag":"500",', '"value":"",', '\\u')
      .map((mark) => [...utf8(mark)]),
  }),
  { minLength: 1, maxLength: 2 },
)

test('both paths read damaged input alike', () => {
  const damaged = fc.tuple(files, fc.oneof(edits, marks)).map(([bytes, changes]) => damage(bytes, changes))
  return expectSame(casesOf(damaged, options, 800))
})

test('both paths read long values alike, among many records', () => {
  const cases = [9_994, 9_995, 99_990, 300_000].map((length) => {
    const subfields = [{ code: 'a', value: 'x'.repeat(length) }]
    const long = { leader: LEADER, fields: [{ tag: '500', ind1: ' ', ind2: ' ', subfields }] }
    const many = Array.from({ length: 2000 }, (_, index) => (index % 900 === 1 ? long : titled(`${index}`)))
    return { bytes: utf8(JSON.stringify(many)), sizes: [1e6] }
  })
  return expectSame(cases)
})
