import { readFileSync } from 'node:fs'
import { parquet } from '@mrrc/parquet'
import { openDatabase, query } from '@mrrc/sql'
import { expect, onTestFinished, test } from 'vitest'
import { scratch } from '../../../tests/support/process.js'
import { collect, fixturePath, titled } from '../../../tests/support/records.js'

async function open(input = fixturePath('books.mrc'), options = {}) {
  const database = await openDatabase({ marc: input }, options)
  onTestFinished(() => database.close())
  return database
}
const streamed = async (database, sql) => (await collect((await database.stream(sql)).rows)).flat()

test('the text of every scalar type casts back to the same value', async () => {
  const database = await open()
  for (const { column_name: name, column_type: type } of await database.query(
    'DESCRIBE FROM test_all_types()',
  )) {
    const values = await streamed(database, `SELECT "${name}" FROM test_all_types()`)
    if (/[[]|STRUCT|MAP|UNION|GEOMETRY|ENUM/.test(type)) continue
    for (const [row, [value]] of values.slice(0, 2).entries()) {
      const sql = `SELECT "${name}" = ?::VARCHAR::${type} AS same FROM test_all_types() LIMIT 1 OFFSET ${row}`
      expect(await database.query(sql, [String(value)]), name).toEqual([{ same: true }])
    }
  }
})

test('nested and endless values are kept', async () => {
  const sql =
    "SELECT [row(1, 2.50)], [row(1, 2), row(3, 4)]::STRUCT(a INT, b INT)[2], 'infinity'::DATE, '-infinity'::TIMESTAMP_NS, MAP {1: TIME '10:00'}"
  expect(await streamed(await open(), sql)).toEqual([
    [
      [[1, '2.50']],
      [
        { a: 1, b: 2 },
        { a: 3, b: 4 },
      ],
      'infinity',
      '-infinity',
      [{ key: 1, value: '10:00:00' }],
    ],
  ])
})

test('query gives a DECIMAL as a number unless that would round it', async () => {
  expect(await (await open()).query('SELECT 1.10 AS a, 12345678901234567.891 AS b')).toEqual([
    { a: 1.1, b: '12345678901234567.891' },
  ])
})

test('a stream that fails or is cut short is an error', async () => {
  const database = await open()
  await expect(
    streamed(database, "SELECT if(i = 400000, error('late'), i) FROM range(500000) t(i)"),
  ).rejects.toThrow('late')
  const { rows } = await database.stream('FROM range(500000)')
  await database.query('SELECT 1')
  await expect(collect(rows)).rejects.toThrow()
})

test('semicolons in text and comments do not end a statement', async () => {
  const sql = "CREATE MACRO m() AS ';'; /* ; /* ; */ ; */ SELECT m() || $x$;$x$ || E'\\';' AS \";\"; -- ;"
  expect(await (await open()).query(sql)).toEqual([{ ';': ";;';" }])
})

test('an untrusted query reads its tables and nothing else', async () => {
  const file = scratch()
  const bytes = await parquet.encode([titled('a')])
  const [table, other] = [file('table[1].parquet', bytes), file('other.csv', 'a\n1\n')]
  const database = await open(table, { untrusted: true })
  expect(await collect(database.records('SELECT record_id FROM marc;'))).toHaveLength(1)
  await expect(database.query(`FROM '${other}'`)).rejects.toThrow('Permission')
  for (const sql of [
    `COPY (SELECT 1) TO '${table}'`,
    'LOAD json',
    'SET threads = 1',
    'DROP VIEW marc; SELECT 1',
  ])
    await expect(database.query(sql), sql).rejects.toThrow(/single SELECT|Permission/)
  expect(readFileSync(table).equals(bytes)).toBe(true)
})

test('a flipped bit is found', async () => {
  const bytes = await parquet.encode([titled('a', 'Harbour')], { compression: 'none' })
  bytes[Buffer.from(bytes).indexOf('Harbour')] ^= 1
  await expect(query('FROM marc', scratch()('a.parquet', bytes))).rejects.toThrow('checksum')
})

test.each(['NFC', 'NFD'])('Parquet is normalized to %s', async (normalize) => {
  const text = 'é e\u0301'
  const path = scratch()('a.parquet', await parquet.encode([titled('a', text)]))
  expect(
    await query("SELECT subfield_value AS v FROM marc WHERE field_tag = '245'", path, { normalize }),
  ).toEqual([{ v: text.normalize(normalize) }])
})
