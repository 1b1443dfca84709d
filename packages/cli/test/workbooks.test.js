import { readFileSync } from 'node:fs'
import { readSheet } from '@mrrc/xlsx'
import { expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'
import { fixturePath } from '../../../tests/support/records.js'

const books = fixturePath('books.mrc')

function rowsOf(...words) {
  const path = scratch()('rows.xlsx')
  mrrc([...words, books, '-o', path])
  return readSheet(readFileSync(path)).map(({ cells }) => cells.map(({ type, text }) => `${type} ${text}`))
}

test('select, query and lint write a workbook', () => {
  expect(rowsOf('select', 'Id=001').slice(0, 2)).toEqual([['text Id'], ['text bk0001']])
  expect(rowsOf('query', "SELECT 2::BIGINT, 9007199254740993, '=1' FROM marc LIMIT 1")[1]).toEqual([
    'number 2',
    'text 9007199254740993',
    'text =1',
  ])
  expect(rowsOf('lint')[0]).toContain('text rule')
})

test('a workbook of records is not taken for a zip archive', () => {
  const path = scratch()('books.xlsx')
  mrrc(['convert', books, '-o', path])
  expect(mrrc(['select', '001'], { input: readFileSync(path) }).stdout).toBe(
    mrrc(['select', '001', books]).stdout,
  )
})
