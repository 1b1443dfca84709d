import { isDataField, iso2709, MarcRecord } from '@mrrc/core'
import { createLinter } from '@mrrc/lint'
import { createLintSieve } from '@mrrc/lint/tools'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { FIXTURE_NAMES, field, fixture, join } from '../../../tests/support/records.js'

const lintPlainly = createLinter()
const sound = FIXTURE_NAMES.flatMap((name) => iso2709.decode(fixture(`${name}.mrc`))).filter(
  (record) => lintPlainly(record).length === 0,
)

const OURS = {
  fields: {
    '001': { required: true, pattern: '^[^x]' },
    500: { repeatable: false },
    650: { subfields: { x: { deprecated: true }, a: { required: true }, z: { pattern: '^[A-Z]' } } },
    949: { indicator1: null, subfields: { a: { required: true }, 9: {} } },
  },
}
const TAGS = '010 020 022 035 040 041 043 086 100 110 130 245 246 377 490 500 650 700 856 880 949 123 590'
const TEXTS = [
  '',
  '  ',
  'eng',
  'xx',
  'The end',
  'Einem Freund',
  'Longer words',
  'a &amp; b',
  'Ã©',
  '\ufffd',
  'a\x7f',
  '880-01',
  '245-01',
  'é',
]
const character = fc.constantFrom(...' 0123679acuxzA|')
const URLS = [
  'example.org/',
  'example.org/a long way <',
  'HTTP://a',
  '',
  '.a',
  'a\\b',
  'a"',
  'a\u00a0',
  'a?b&c',
]
const DAMAGE = ['&#233;', '\u0085', 'â€™', 'scc', 'ENG', 'engl']
const text = fc.constantFrom(...TEXTS, ...DAMAGE, ...URLS.map((rest) => `https://${rest}`))
const tag = fc.constantFrom(...TAGS.split(' '))
const put = (value, at, one) => value.slice(0, at % value.length) + one + value.slice((at % value.length) + 1)

/** Each changes a record, or the field or subfield that is picked from it. */
const CHANGES = [
  ({ record, at, one }) => (record.leader = put(record.leader, [5, 6, 7, 8, 17, 18, 19][at % 7], one)),
  ({ record, picked }) => record.fields.splice(record.fields.indexOf(picked), 1),
  ({ record, picked }) => record.fields.push(structuredClone(picked)),
  ({ record, tag, one, text }) => record.fields.push(field(tag, '  ', one.replace(/\W/, 'a') + text)),
  ({ picked, tag }) => isDataField(picked) && Object.assign(picked, { tag }),
  ({ picked, at, one }) => isDataField(picked) && Object.assign(picked, { [`ind${1 + (at % 2)}`]: one }),
  ({ picked, one, text }) => picked.subfields?.push({ code: one.replace(/\W/, '2'), value: text }),
  ({ picked, at }) =>
    picked.subfields?.length > 1 && picked.subfields.splice(at % picked.subfields.length, 1),
  ({ record, text }) => record.fields.push(field('856', '40', `u${text}`)),
  ({ record, text }) => record.fields.push(field('775', '08', `e${text}`)),
  ({ record, one, text }) => record.fields.push(field('740', `${one} `, `a${text}`)),
  ({ part, text }) => (part.value = text),
  ({ part, at, one }) => (part.value = put(part.value || ' ', at, one)),
]
const change = fc.record({
  apply: fc.constantFrom(...CHANGES),
  index: fc.nat(999),
  at: fc.nat(999),
  one: character,
  text,
  tag,
})

function changed(original, changes) {
  const record = { leader: original.leader, fields: original.fields.map((each) => structuredClone(each)) }
  for (const { apply, index, ...choices } of changes) {
    const picked = record.fields[index % record.fields.length]
    apply({ ...choices, record, picked, part: picked.subfields?.[index % picked.subfields.length] ?? picked })
  }
  return iso2709.encode([new MarcRecord(record.leader, record.fields)], { onWarning() {} })
}

test.each([
  ['MARC 21', {}],
  ['local fields', { local: true }],
  ['a schema', { schemas: [OURS] }],
])('the sieve passes no finding, with %s', (_, options) => {
  const lint = createLinter(options)
  const sift = createLintSieve(options)
  const passed = [0, 0]
  fc.assert(
    fc.property(fc.constantFrom(...sound), fc.array(change, { minLength: 1, maxLength: 2 }), (...given) => {
      const bytes = changed(...given)
      const [count] = sift(bytes, 0)
      passed[count]++
      if (count === 1) expect(lint(iso2709.decode(bytes, { onWarning() {} })[0])).toEqual([])
    }),
    { numRuns: 1500, seed: 17 },
  )
  expect(Math.min(...passed)).toBeGreaterThan(150)
})

test('the sieve stops at a record with a finding, and goes on after it', () => {
  const good = iso2709.encode([sound[0], sound[0]])
  const bad = changed(sound[0], [{ apply: CHANGES[3], index: 0, tag: '123', one: 'a', text: 'x' }])
  const run = join(good, bad, good)
  const sift = createLintSieve()
  expect(sift(run, 0)).toEqual([2, good.length])
  expect(sift(run, good.length + bad.length)).toEqual([2, run.length])
})

test('a message says in words what a position takes', () => {
  const record = new MarcRecord(sound[0].leader, [{ tag: '007', value: 'cr cn abc|||||' }])
  expect(lintPlainly(record)[0].message).toMatch(/"abc"; expected three digits, ---, mmm, nnn or \|\|\|$/)
})

test('a message names a combining mark that stands alone', () => {
  const record = new MarcRecord(sound[0].leader, [field('500', '  ', 'aiÌ†')])
  expect(lintPlainly(record)[0].message).toMatch(/^expected the combining mark U\+0306, found "Ì†"/)
})
