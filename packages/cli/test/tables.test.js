import { existsSync, readFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { jsonl } from '@mrrc/json'
import { expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'
import { fixturePath, ids, titled } from '../../../tests/support/records.js'

const books = fixturePath('books.mrc')
const IDS = 'SELECT subfield_value AS "001" FROM marc WHERE field_tag = \'001\''

test.each([
  ['select', '001'],
  ['query', IDS],
])('%s guards a formula after any delimiter, unless told not to', (...words) => {
  const input = jsonl.encode([titled('T;=1+1;\t@a|-b, "+c\n=d e=f')])
  const run = (...flags) => mrrc([...words, '--to', 'csv', ...flags], { input }).stdout
  expect(run()).toBe(`001\n"T;'=1+1;\t'@a|'-b, ""'+c\n'=d e=f"\n`)
  expect(run('--no-formula-guard', '--bom')).toBe('\ufeff001\n"T;=1+1;\t@a|-b, ""+c\n=d e=f"\n')
})

test.each([
  ['r.xls', 'select', '001'],
  ['r.xml.gz', 'select', '001'],
  ['r.ods', 'query', IDS],
])('rows are not written as %s without --to', (name, ...words) => {
  const path = scratch()(name)
  const { status, stderr } = mrrc([...words, books, '-o', path])
  expect([status, existsSync(path)]).toEqual([2, false])
  expect(stderr).toContain('cannot write rows as')
  expect(mrrc([...words, books, '-o', path, '--to', 'csv']).status).toBe(0)
})

test('select names its columns', () => {
  const path = scratch()('r.ndjson')
  mrrc(['select', 'Id=001', 'Main topic=650[0]$a{^2=\\0}', books, '-o', path])
  expect(readFileSync(path, 'utf8')).toMatch(/^\{"Id":\["bk0001"\],"Main topic":\["Lighthouses"\]\}\n/)
  expect(mrrc(['select', 'a=001', 'a=003', books]).stderr).toContain('two columns are named a')
})

test.each([
  [['245a'], "'245$a'"],
  [['001', '245ab'], "'245$a$b'"],
  [['001', 'Title=245.a'], "'245$a'"],
])('select explains %j', (specs, meant) => {
  expect(mrrc(['select', ...specs, books])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(meant),
  })
})

test.each([
  ['a1,\nb2,\n', ['a1', 'b2']],
  ['a1, b2, z9', ['a1', 'b2'], '1 id not found: "z9"'],
  ['a1;7\nb2;x, y\n', ['a1', 'b2'], 'read the ids from column 1'],
  ['Wanted in May\n\ntitle\t001\n"x\ny"\ta1\n7\t="007"\n', ['a1', '007']],
  ['sep=|\nid|n\nb2|7\n', ['b2']],
  ['Number\n"b2\na1\n', ['a1'], '1 id not found'],
  ['n 79, 5\nb2\n', ['b2', 'n 79, 5']],
  ['001\n007\n', ['007'], '1 id not found: "001"'],
  ['', [], 'the list is empty'],
])('filter reads the id list %j', (list, kept, remark) => {
  const input = iso2709.encode(['a1', 'b2', '7', '007', 'n 79, 5'].map((id) => titled(id)))
  const { bytes, stderr } = mrrc(['filter', '--ids', scratch()('ids.csv', list)], { input })
  expect(ids(iso2709.decode(bytes))).toEqual(kept)
  expect(stderr.match(/ids\.csv: .*/g) ?? []).toEqual(remark ? [expect.stringContaining(remark)] : [])
})
