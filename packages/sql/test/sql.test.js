import { mkdirSync } from 'node:fs'
import { parquet } from '@mrrc/parquet'
import { openDatabase, query } from '@mrrc/sql'
import { expect, onTestFinished, test } from 'vitest'
import { scratch } from '../../../tests/support/process.js'
import { collect, expectedRecords, fixturePath, titled } from '../../../tests/support/records.js'

const books = fixturePath('books.mrc')
const CONTROL_NUMBERS =
  "SELECT record_id AS id, subfield_value AS value FROM marc WHERE field_tag = '001' ORDER BY id"

test('several inputs make one table, with distinct ids', async () => {
  const file = scratch()
  const nested = file("it's [1].parquet", await parquet.encode([titled('n')], { layout: 'nested' }))
  const long = file("it's [2]*.parquet", await parquet.encode([titled('l')]))
  expect(
    (await query(CONTROL_NUMBERS, [books, nested, long])).map(({ id, value }) => `${id} ${value}`),
  ).toEqual(['1 bk0001', '2 bk0002', '3 bk0003', '4 n', '5 l'])
})

test('ids that another tool started at 0 never merge two records', async () => {
  const file = scratch()
  const fromZero = file('zero.parquet')
  await query(`COPY (SELECT * REPLACE (record_id - 1 AS record_id) FROM marc) TO '${fromZero}'`, books)
  const empty = file('empty.parquet', await parquet.encode([]))
  const rows = await query(CONTROL_NUMBERS, [fromZero, empty, fromZero])
  expect(rows.map(({ id }) => id)).toEqual([0, 1, 2, 3, 4, 5])
})

test('the path of a plain table is not a pattern', async () => {
  const file = scratch()
  file('list1.csv', 'isbn\nother\n')
  const database = await openDatabase({ list: file('list[1].csv', 'isbn\nnamed\n') })
  onTestFinished(() => database.close())
  expect(await database.query('FROM list')).toEqual([{ isbn: 'named' }])
})

test('a folder of Parquet files is queried in place, with its own ids', async () => {
  const file = scratch()
  mkdirSync(file('shard=1'))
  file('shard=1/a.parquet', await parquet.encode([titled('a')], { firstRecordId: 900 }))
  file('b.parquet', await parquet.encode([titled('b')], { firstRecordId: 7 }))
  file('.unfinished.parquet', 'PAR1')
  expect(await query(CONTROL_NUMBERS, file())).toEqual([
    { id: 7, value: 'b' },
    { id: 900, value: 'a' },
  ])
})

test('whole records come out once each, in the order of the query', async () => {
  const database = await openDatabase({ marc: books })
  onTestFinished(() => database.close())
  const sql = 'SELECT record_id FROM marc WHERE field_tag = ? ORDER BY record_id DESC; '
  const [first, , third] = expectedRecords('books')
  expect(await collect(database.records(sql, { parameters: ['650'] }))).toEqual([third, first])
  expect(await collect(database.records(sql, { parameters: ["' OR 1 = 1 --"] }))).toEqual([])
  await expect(collect(database.records('SELECT 1'))).rejects.toThrow('record_id')
})

test('a query that fails after many rows is an error, not a shorter result', async () => {
  await expect(
    query("SELECT CASE WHEN i = 1500000 THEN error('late') ELSE i END FROM range(2000000) t(i)", books),
  ).rejects.toThrow('late')
})
