import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { mrrc, ROOT, run, scratch } from '../../../tests/support/process.js'
import { fixturePath, ids, titled } from '../../../tests/support/records.js'

const books = fixturePath('books.mrc')
const SUBJECTS =
  "SELECT subfield_value AS subject, count(*) AS n FROM marc WHERE field_tag = '650' AND subfield_code = 'a' GROUP BY 1 ORDER BY n DESC, 1 LIMIT 2"

test.each([
  ['table', 'subject      n\n───────────  ─\nLogbooks.    2\nLighthouses  1\n'],
  ['csv', 'subject,n\nLogbooks.,2\nLighthouses,1\n'],
  ['jsonl', '{"subject":"Logbooks.","n":2}\n{"subject":"Lighthouses","n":1}\n'],
])('results print as %s, and no temporary file is left', (to, stdout) => {
  const folder = scratch()()
  expect(
    mrrc(['query', SUBJECTS, books, '--to', to], { env: { ...process.env, TMPDIR: folder } }),
  ).toMatchObject({ status: 0, stdout, stderr: '' })
  expect(readdirSync(folder)).toEqual([])
})

test('record text stays text in a terminal and in a spreadsheet', () => {
  const input = iso2709.encode([titled('=1+1', '\x1b[2J')])
  const show = (to) => mrrc(['query', 'SELECT subfield_value FROM marc', '--to', to], { input }).stdout
  expect([show('table'), show('csv')]).toEqual([
    expect.stringContaining('\\x1B[2J'),
    expect.stringContaining("\n'=1+1\n"),
  ])
})

test('a join with a plain CSV selects whole records', () => {
  const file = scratch()
  const sql = "SELECT record_id FROM marc JOIN wanted ON subfield_value = wanted.id WHERE field_tag = '001'"
  expect(
    mrrc([
      'query',
      sql,
      books,
      '--table',
      `wanted=${file('wanted.csv', 'id\nbk0002\n')}`,
      '-o',
      file('out.mrc'),
    ]),
  ).toMatchObject({ status: 0 })
  expect(ids(iso2709.decode(readFileSync(file('out.mrc'))))).toEqual(['bk0002'])
})

test('a wrong query fails with its cause', () => {
  expect(mrrc(['query', 'SELECT titel FROM marc', books])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('titel'),
  })
})

test('without @mrrc/sql, the command says how to install it', () => {
  const file = scratch()
  for (const name of ['dist', 'package.json'])
    cpSync(`${ROOT}/packages/cli/${name}`, file(name), { recursive: true })
  mkdirSync(file('node_modules/@mrrc'), { recursive: true })
  for (const name of ['core', 'formats'])
    symlinkSync(realpathSync(`${ROOT}/packages/${name}`), file(`node_modules/@mrrc/${name}`))
  const { status, stderr } = run(process.execPath, [file('dist/bin.js'), 'query', 'SELECT 1', books])
  expect([status, stderr]).toEqual([2, expect.stringContaining('npm install @mrrc/sql')])
})

test('values print exactly', () => {
  const sql =
    "SELECT -12345678901234567.890 a, TIME '10:00:00.5' b, 'nan'::DOUBLE c, [9007199254740993] d, '\\xFF'::BLOB e"
  expect(['jsonl', 'csv'].map((to) => mrrc(['query', sql, books, '--to', to]).stdout)).toEqual([
    '{"a":-12345678901234567.890,"b":"10:00:00.5","c":"NaN","d":[9007199254740993],"e":"\\\\xFF"}\n',
    'a,b,c,d,e\n-12345678901234567.890,10:00:00.5,NaN,[9007199254740993],\\xFF\n',
  ])
})
