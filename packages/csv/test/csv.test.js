import { escapeFormula } from '@mrrc/core/tools'
import { csv } from '@mrrc/csv'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import {
  chunked,
  content,
  decodeWithProblems,
  field,
  ids,
  LEADER,
  latin1,
  outcomeOf,
  textOf,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'

const RECORDS = ['a', 'b', 'c'].map((id) => ({
  leader: LEADER,
  fields: [
    { tag: '001', value: id },
    field('020', '  ', 'a9781234567897'),
    field('245', '10', 'aCafé, x', 'c=1'),
  ],
}))
const TEXT = textOf(csv.encode(RECORDS))
const rowsOf = (text) => Papa.parse(text.slice(0, -1), { delimiter: ',', newline: '\n' }).data
const ROWS = rowsOf(TEXT)
const save = (rows, options) => utf8(Papa.unparse(rows, options))
const read = (bytes) => decodeWithProblems(csv, typeof bytes === 'string' ? utf8(bytes) : bytes)
const codes = (problems) => problems.map(({ code }) => code)

test('writes the documented table', () => {
  expect(textOf(csv.encode([titled('x', '=1,2')]))).toBe(
    `record,field,tag,ind1,ind2,code,value\n1,0,LDR,,,2 rows · end 2/1/4,${LEADER}\n1,1,001,,,,x\n1,2,245,1,0,a,"'=1,2"\n`,
  )
})

test('any shape survives, with blanks emptied too, and no cell is a formula', () => {
  const fields = [...'=+-@ "\',\t\r\n'].flatMap((odd) => [
    field(`${odd}1${odd}`, odd + odd, `${odd}${odd}x`, `a'${odd}`, 'b1.23E+11'),
    field('001', odd + odd),
    { tag: 'LDR', value: odd + odd },
    { tag: '245', value: '' },
  ])
  const records = [{ leader: `=${LEADER.slice(1)}`, fields }]
  const rows = rowsOf(textOf(csv.encode(records)))
  expect(rows.flat().filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([])
  const result = read(save(rows.map((row) => row.map((cell) => (cell === ' ' ? '' : cell)))))
  expect([content(result.records), result.warnings, result.errors]).toEqual([content(records), [], []])
})

test.each([
  ['semicolons and sep=', utf8(`sep=;\r\n${Papa.unparse(ROWS, { delimiter: ';' })}`)],
  ['every cell quoted', save(ROWS, { quotes: true })],
  ['CR row ends', save(ROWS, { newline: '\r' })],
  ['UTF-16', Buffer.from(`\ufeff${Papa.unparse(ROWS, { delimiter: '\t' })}`, 'utf16le')],
  [
    'a title, capitals and empty rows',
    save([
      ['My list'],
      ROWS[0].map((name) => name.toUpperCase()),
      ...ROWS.slice(1).flatMap((row) => [row, ['', '']]),
    ]),
  ],
  ['the header last', save([...ROWS.slice(1), ROWS[0]])],
  ['the header after a record', save([...ROWS.slice(1, 6), ROWS[0], ...ROWS.slice(6)])],
  [
    'moved columns and an empty extra one',
    save(ROWS.map((row, at) => [at ? '' : 'note', ...row.toReversed()])),
  ],
])('reads %s', async (_, bytes) => {
  expect(await outcomeOf(csv, chunked(bytes, [1]))).toEqual({ records: content(RECORDS), problems: [] })
})

test('reads Windows-1252 with a warning, but refuses damaged UTF-8', () => {
  const { records, warnings } = read(latin1(TEXT.replace('Café', '\x80é')))
  expect([records[0].fields[2].subfields[0].value, warnings[0].code]).toEqual([
    '€é, x',
    'MISLABELLED_ENCODING',
  ])
  const damaged = csv.encode([titled('a', 'Q'), titled('b')]).map((byte) => (byte === 0x51 ? 0xe9 : byte))
  expect([ids(read(damaged).records), codes(read(damaged).errors)]).toEqual([['b'], ['INVALID_ENCODING']])
})

test('warns of a mangled number, at its line', () => {
  expect(read(TEXT.replace('9781234567897', '9.78E+12')).warnings).toMatchObject([{ tag: '020', line: 4 }])
})

test.each([1, 2, 3, 4, 5, 6])('sorting by column %i gives errors and no record', (column) => {
  const { records, errors } = read(
    save([ROWS[0], ...ROWS.slice(1).sort((a, b) => a[column].localeCompare(b[column]))]),
  )
  expect(records).toEqual([])
  expect(errors[0].message).toContain('by record and then by field')
})

test('rows may be deleted and added', () => {
  const deleted = read(save(ROWS.filter((row) => row[2] !== '020')))
  expect([ids(deleted.records), codes(deleted.warnings)]).toEqual([
    ['a', 'b', 'c'],
    Array(3).fill('WRONG_LENGTH'),
  ])
  const added = read(save(ROWS.toSpliced(4, 0, ['1', '2.5', '100', '1', '', 'a', "'Tis"])))
  expect(added.records[0].fields[2]).toEqual(field('100', '1 ', "a'Tis"))
  expect(codes(read(save(ROWS.slice(0, -1))).errors)).toEqual(['TRUNCATED'])
})

test('a stray quotation mark costs one record', () => {
  const { records, errors } = read(TEXT.replace(',,,,b', ',,,,"b'))
  expect(ids(records)).toEqual(['a', 'c'])
  expect(errors).toMatchObject([{ code: 'MALFORMED', line: 8 }])
})

test('refuses other tables and wrong arguments', () => {
  expect(thrownBy(() => read('title,author\nA,B\n')).code).toBe('WRONG_FORMAT')
  expect(() => csv.encode([], { delimiter: 'x' })).toThrow(TypeError)
  expect(['=1', ' +1', "'a", 'a=1'].map(escapeFormula)).toEqual(["'=1", "' +1", "''a", 'a=1'])
})

test('a mistyped record number never gives a shortened record', () => {
  expect(ids(read(TEXT.replace('1,0,LDR', '7,0,LDR')).records)).toEqual(['b', 'c'])
})
