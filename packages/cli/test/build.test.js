import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'
import { fixturePath } from '../../../tests/support/records.js'

test('the starting templates give records that pass lint', () => {
  const file = scratch()
  const kbart = readFileSync(fixturePath('sheets/kbart.tsv'), 'utf8')
  const tables = {
    books: fixturePath('sheets/books.csv'),
    kbart: fixturePath('sheets/kbart.tsv'),
    'kbart-books': file('books.tsv', kbart.replace(/0000-00\d\d/g, '9780000000019')),
  }
  const outputs = Object.entries(tables).map(([name, table]) => {
    const output = file(`${name}.mrc`)
    expect(mrrc(['build', table, '--template', name, '-o', output])).toMatchObject({ status: 0, stderr: '' })
    return output
  })
  expect(JSON.parse(mrrc(['lint', '--json', ...outputs]).stdout)).toMatchObject({ records: 7, problems: [] })
})

test('keeps an old output when every record is refused', () => {
  const file = scratch()
  const words = ['build', '--template', file('t.mrk', '=245  00$a{{Title}}'), '-o', file('out.mrc', 'old')]
  expect(mrrc(words, { input: `Title\n${'x'.repeat(10_000)}` }).status).toBe(1)
  expect(readFileSync(file('out.mrc'), 'utf8')).toBe('old')
})
