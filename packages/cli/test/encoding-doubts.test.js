import { expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'

/** Records under a blank leader/09, with one byte for each character. */
function legacyFile(...titles) {
  const pad = (number, width) => String(number).padStart(width, '0')
  const records = titles.map((title) => {
    const field = `10\x1fa${title}\x1e`
    return `${pad(38 + field.length, 5)}nam  2200037   4500245${pad(field.length, 4)}00000\x1e${field}\x1d`
  })
  return Buffer.from(records.join(''), 'latin1')
}

test('once a file proves to be Windows-1252, the report counts the records in doubt and gives the command', () => {
  const file = scratch()
  const cwd = file()
  file('my books.mrc', legacyFile('Les élèves', 'Café', 'Plain', 'Año'))
  const { stderr } = mrrc(['convert', 'my books.mrc', '--to', 'mrk'], { cwd })
  expect(stderr).toContain('has 1 record in Windows-1252, so 2 other records read as MARC-8 may be garbled')
  expect(stderr).toContain("run: mrrc convert 'my books.mrc' --to mrk --encoding windows-1252\n")
  const again = mrrc(['convert', 'my books.mrc', '--to', 'mrk', '--encoding', 'windows-1252'], { cwd })
  expect([again.stderr, again.stdout.includes('Café')]).toEqual(['', true])
})

test('true MARC-8 gets no such report', () => {
  expect(mrrc(['count', scratch()('a.mrc', legacyFile('Les \xe2el\xe1eves', 'Caf\xe2e'))]).stderr).toBe('')
})
