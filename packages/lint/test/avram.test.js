import { createAvramValidator } from '@mrrc/lint'
import { expectSchema } from '@mrrc/lint/tools'
import { expect, test } from 'vitest'

const errorsOf = (fields, record) =>
  createAvramValidator({ fields })
    .validate(record)
    .map(({ error }) => error)

test.each([
  [[], 'not an Avram schema: expected an object, found a list'],
  [{}, 'at fields: expected an object, found nothing'],
  [{ fields: { 245: { required: 'yes' } } }, 'at fields.245.required: expected true or false, found "yes"'],
  [{ fields: { 245: { requierd: true } } }, /at fields.245: expected a key such as .*found "requierd"/],
  [
    { fields: { 949: { subfields: { a: { pattern: '(' } } } } },
    'at fields.949.subfields.a.pattern: expected a regular',
  ],
  [{ fields: { '008': { positions: { '9-7': {} } } } }, 'at fields.008.positions: expected a position'],
  [
    { fields: { 949: { indicator1: { codes: ['0'] } } } },
    'at fields.949.indicator1.codes: expected an object',
  ],
])('a bad schema is refused with its place: %j', (schema, message) => {
  expect(() => expectSchema(schema)).toThrow(message)
})

test('occurrences and counters choose the definition', () => {
  const fields = { '045B/01-02': {}, '209A/$x00-09': {} }
  expect(
    errorsOf(fields, [
      { tag: '045B', occurrence: '02' },
      { tag: '209A', subfields: ['x', '05'] },
    ]),
  ).toEqual([])
  expect(errorsOf(fields, [{ tag: '045B' }, { tag: '209A', subfields: ['x', '10'] }])).toEqual([
    'undefinedField',
    'undefinedField',
  ])
})

test('positions count code points', () => {
  const fields = { a: { positions: { 1: { codes: { x: {} } } } } }
  expect(errorsOf(fields, [{ tag: 'a', value: '𝄞x' }])).toEqual([])
  expect(errorsOf(fields, [{ tag: 'a', value: '𝄞' }])).toEqual(['invalidPosition'])
})

test('the properties of Object are no codes or tags', () => {
  const record = [{ tag: 'a', value: 'constructor' }, { tag: 'toString' }]
  expect(errorsOf({ a: { codes: {} } }, record)).toEqual(['undefinedCode', 'undefinedField'])
})
