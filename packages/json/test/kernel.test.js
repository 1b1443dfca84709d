import { json } from '@mrrc/json'
import fc from 'fast-check'
import { beforeAll, expect, test, vi } from 'vitest'
import { chunkSizes, damage, edits, records, text } from '../../../tests/support/arbitraries.js'
import { LEADER, outcomeOf, titled, utf8 } from '../../../tests/support/records.js'

let plain

beforeAll(async () => {
  // A kernel is loaded once, so the plain path needs modules of its own.
  vi.resetModules()
  vi.stubGlobal('WebAssembly', undefined)
  plain = (await import('../dist/index.js?plain')).json
  plain.decode(utf8('[]'))
  vi.unstubAllGlobals()
})

const hex = (unit) => unit.charCodeAt(0).toString(16).padStart(4, '0')
const ESCAPES = [
  (string) => JSON.stringify(string),
  (string) => JSON.stringify(string).replace(/[^ -~]/g, (unit) => `\\u${hex(unit)}`),
  (string) => JSON.stringify(string).replaceAll('/', '\\/'),
  (string) => `"${string.replace(/[\s\S]/g, (unit) => `\\u${hex(unit).toUpperCase()}`)}"`,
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

function* cut(bytes, sizes) {
  for (let at = 0, index = 0; at < bytes.length; index++) {
    const size = sizes[index % sizes.length] * 5
    yield bytes.slice(at, at + size)
    at += size
  }
}

async function expectSame(bytes, sizes, options) {
  const [quick, slow] = await Promise.all(
    [json, plain].map((codec) => outcomeOf(codec, cut(bytes, sizes), options)),
  )
  expect(quick).toEqual(slow)
}

function countPlain(codec, bytes) {
  let count = 0
  codec.decode(bytes, { onTally: (name) => (count += Number(name === 'plainPath')) })
  return count
}

test('the kernel takes ordinary records in every style', () => {
  fc.assert(
    fc.property(text, styles, (value, style) => {
      const subfields = ['a', '"', '6'].map((code) => ({ code, value: `${value}/` }))
      const fields = [
        { tag: '001', value },
        { tag: '245', ind1: '1', ind2: '\\', subfields },
      ]
      const record = { leader: LEADER, fields }
      const bytes = write([record, record], style)
      expect(JSON.parse(JSON.stringify(json.decode(bytes)))).toEqual([record, record])
      expect([countPlain(json, bytes), countPlain(plain, bytes)]).toEqual([0, 2])
    }),
    { numRuns: 300 },
  )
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

test('both paths read sound input alike', () =>
  fc.assert(
    fc.asyncProperty(lists, styles, chunkSizes, options, (list, style, sizes, settings) =>
      expectSame(write(list, style), sizes, settings),
    ),
    { numRuns: 300 },
  ))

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

test('both paths read damaged input alike', () =>
  fc.assert(
    fc.asyncProperty(
      lists,
      styles,
      fc.oneof(edits, marks),
      chunkSizes,
      options,
      (list, style, changes, sizes, settings) =>
        expectSame(damage(write(list, style), changes), sizes, settings),
    ),
    { numRuns: 1000 },
  ))

test.each([9_994, 9_995, 99_990, 300_000])(
  'both paths read values of %i bytes alike, among many records',
  (length) => {
    const long = {
      leader: LEADER,
      fields: [{ tag: '500', ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value: 'x'.repeat(length) }] }],
    }
    const many = Array.from({ length: 2000 }, (_, index) => (index % 900 === 1 ? long : titled(`${index}`)))
    return expectSame(utf8(JSON.stringify(many)), [1e6], {})
  },
)
