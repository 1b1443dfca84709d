import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { arrow } from '@mrrc/arrow'
import { iso2709 } from '@mrrc/core'
import { parquet } from '@mrrc/parquet'
import { query } from '@mrrc/sql'
import { afterAll, expect, test } from 'vitest'
import { mrrc } from '../support/process.js'
import { fixturePath } from '../support/records.js'
import { python } from './peers.js'

const folder = mkdtempSync(join(tmpdir(), 'mrrc-test-'))
afterAll(() => rmSync(folder, { recursive: true }))
const at = (name) => join(folder, name)
const books = fixturePath('books.mrc')
for (const layout of ['long', 'nested'])
  writeFileSync(
    at(`${layout}.parquet`),
    await parquet.encode(iso2709.decode(readFileSync(books)), { layout }),
  )
python('query_tables.py', 'write', folder)

const ROWS =
  'SELECT record_id, field_tag, subfield_code, subfield_value FROM marc ORDER BY record_id, field_sequence, subfield_sequence'
const expected = (await query(ROWS, books)).map((row) => ({ ...row, record_id: row.record_id * 10 }))
const idsOf = async (inputs, options) =>
  (await query('SELECT DISTINCT record_id AS id FROM marc ORDER BY 1', inputs, options)).map(({ id }) => id)

test.each([
  'parts',
  'parts/*.parquet',
  'field_tag',
  'field_tag/**/*.parquet',
  'subfield_code',
  'spread.parquet',
  'spread.arrow',
])('%s is one table with its own ids', async (name) =>
  expect(await query(ROWS, at(name), { codec: arrow })).toEqual(expected),
)

test('parts named one by one keep their ids, and data sets named together get distinct ones', async () => {
  expect(await idsOf(readdirSync(at('parts')).map((name) => at(`parts/${name}`)))).toEqual([10, 20, 30])
  expect(await idsOf([at('parts'), at('field_tag')])).toEqual([10, 20, 30, 31, 41, 51])
})

test('a rejected record does not shift the ids', async () => {
  const { stdout } = mrrc([
    'query',
    'SELECT DISTINCT record_id FROM marc ORDER BY 1',
    at('broken.parquet'),
    '-t',
    'csv',
  ])
  expect(stdout).toBe('record_id\n10\n30\n')
})

test('where the rows do not tell, the option does', async () => {
  const files = [at('bare-1.parquet'), at('bare-2.parquet')]
  await expect(idsOf(files)).rejects.toThrow('--tables one')
  expect(await idsOf(files, { tables: 'one' })).toEqual([10, 20, 30])
  expect(await idsOf(files, { tables: 'separate' })).toHaveLength(4)
})

test.each([
  ['parquet', 3],
  ['arrow', 130_000],
  ['arrows', 3],
  ['arrow', 0],
])('pyarrow reads a result as .%s, of %i rows', (extension, count) => {
  const path = at(`result.${extension}`)
  const sql = `SELECT i, 9007199254740993::HUGEINT AS big, ['a'] AS list FROM range(${count}) t(i);`
  expect(mrrc(['query', sql, at('long.parquet'), '--result', '-o', path])).toMatchObject({
    status: 0,
    stderr: '',
  })
  const last = count ? [{ i: count - 1, big: '9007199254740993', list: ['a'] }] : []
  expect(JSON.parse(python('query_tables.py', 'read', path))).toEqual([count, last])
})
