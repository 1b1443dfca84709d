import { readFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { parquet } from '@mrrc/parquet'
import { openDatabase, query } from '@mrrc/sql'
import fc from 'fast-check'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { anyText, records } from '../../../tests/support/arbitraries.js'
import { scratch } from '../../../tests/support/process.js'
import { fixturePath } from '../../../tests/support/records.js'

const books = fixturePath('books.mrc')
const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort()
const CELLS =
  'record_id, field_tag, indicator1, indicator2, subfield_code, subfield_value, field_sequence, subfield_sequence'

const tag = fc.constantFrom("'001'", "'100'", "'245'", "'650'", "'6XX'", "''", 'NULL')
const code = fc.constantFrom("'a'", "'b'", "'c'", "''")
const conditionOn = (prefix) => {
  const test = fc.oneof(
    tag.map((value) => `${prefix}field_tag = ${value}`),
    fc.tuple(tag, tag).map((values) => `${prefix}FIELD_TAG IN (${values})`),
    code.map((value) => `${value} = ${prefix}subfield_code`),
    tag.map((value) => `${prefix}field_tag NOT IN (${value})`),
    code.map((value) => `NOT ${prefix}subfield_code = ${value}`),
    fc.constant(`${prefix}field_tag IS NULL`),
  )
  return fc.oneof(
    test,
    fc.tuple(test, fc.constantFrom('AND', 'OR'), test).map((parts) => `(${parts.join(' ')})`),
  )
}
const joined = (kind) => (_, a, b) =>
  `SELECT a.record_id, a.field_tag, b.subfield_value FROM marc a ${kind} JOIN marc b ON a.record_id = b.record_id AND ${a} AND ${b}`
const SHAPES = [
  (bare) => `SELECT ${CELLS} FROM marc WHERE ${bare}`,
  (bare) => `SELECT * FROM marc WHERE ${bare}`,
  (bare) => `SELECT count(*) FROM marc WHERE ${bare}`,
  (bare) => `SELECT to_json(marc), record_id FROM marc WHERE ${bare}`,
  (bare) => `SELECT record_type, count(*) FILTER (${bare}) FROM marc GROUP BY 1`,
  (bare) => `SELECT count(*), (SELECT count(*) FROM query_table('marc')) FROM marc WHERE ${bare}`,
  ...['INNER', 'LEFT', 'FULL'].map(joined),
  (_, a, b) => `SELECT count(*) FROM marc a LEFT JOIN marc b USING (record_id) WHERE ${a} AND ${b}`,
  (_, a, b) =>
    `SELECT count(*) FROM marc a ANTI JOIN marc b ON a.record_id = b.record_id AND ${b} WHERE ${a}`,
  (_, a, b) =>
    `SELECT record_id FROM marc b WHERE ${b} AND NOT EXISTS (SELECT 1 FROM marc a WHERE a.record_id = b.record_id AND ${a})`,
  (bare, a) =>
    `WITH one AS (SELECT record_id FROM marc WHERE ${bare}) SELECT record_id FROM marc a WHERE ${a} EXCEPT SELECT record_id FROM one`,
  (bare, a) => `SELECT 1 FROM marc WHERE ${bare}; SELECT subfield_value FROM marc a WHERE ${a}`,
  (bare) => `CREATE OR REPLACE VIEW seen AS FROM marc; SELECT count(*) FROM seen WHERE ${bare}`,
]

const inputs = [books, fixturePath('serials.mrc')]
const everything = await openDatabase({ marc: inputs })
afterAll(() => everything.close())

test.each(SHAPES.map((shape) => [shape('P', 'A', 'B'), shape]))(
  'as from the whole table: %s',
  async (_, shape) => {
    await fc.assert(
      fc.asyncProperty(conditionOn(''), conditionOn('a.'), conditionOn('b.'), async (...conditions) => {
        const sql = shape(...conditions)
        expect(sorted(await query(sql, inputs))).toEqual(sorted(await everything.query(sql)))
      }),
      { numRuns: 4 },
    )
  },
)

test.each([
  ['ISO 2709', records(), iso2709, {}],
  ['normalized ISO 2709', records(), iso2709, { normalize: 'NFD' }],
  ['any text', records({ value: anyText }), parquet, {}],
])('every cell is kept, from %s', async (_, record, codec, options) => {
  const list = fc.sample(record, 200).flat()
  const input = scratch()(
    'records',
    await codec.encode(list, codec === parquet ? { layout: 'nested' } : { onWarning() {} }),
  )
  const whole = await openDatabase({ marc: input }, options)
  onTestFinished(() => whole.close())
  const sql = `SELECT ${CELLS} FROM marc`
  expect(await query(sql, input, options)).toEqual(await whole.query(sql))
})

test('damage is reported in a field that the query does not read', async () => {
  const bytes = readFileSync(books)
  bytes.write('x', 28)
  const problems = []
  const note = ({ code }) => problems.push(code)
  const input = scratch()('damaged.mrc', bytes)
  await query("SELECT count(*) FROM marc WHERE field_tag = '650'", input, { onError: note, onWarning: note })
  expect(problems).not.toEqual([])
})

test('a database opened for one query refuses any other', async () => {
  const onlyFor = "SELECT record_id FROM marc WHERE field_tag = '650'"
  const database = await openDatabase({ marc: books }, { onlyFor })
  onTestFinished(() => database.close())
  await expect(database.query('FROM marc')).rejects.toThrow('onlyFor')
  expect(() => database.records(onlyFor)).toThrow('onlyFor')
})
