import { readFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'
import { field, ids, join, LEADER } from '../../../tests/support/records.js'

const book = (id, oclc, note = 'note') => ({
  leader: LEADER,
  fields: [{ tag: '001', value: id }, field('035', '  ', `a(OCoLC)${oclc}`), field('500', '  ', `a${note}`)],
})
const idsIn = (path) => ids(iso2709.decode(readFileSync(path)))
const lines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('')

test('standard input is sorted into two files, and each problem is reported once', () => {
  const file = scratch()
  const bad = Buffer.from(iso2709.encode([book('bad', 1, 'marker')]))
  bad[bad.indexOf('marker')] = 0xff
  const wrongLength = Buffer.from(iso2709.encode([book('b', 1)]))
  wrongLength.write('00030')
  const [first, junkAfter, last] = [book('a', 1), book('c', 1), book('d', 2)].map((each) =>
    iso2709.encode([each]),
  )
  const input = join(first, bad, wrongLength, junkAfter, 'junk', last)
  const outputs = ['-o', file('out.mrc'), '--duplicates', file('dup.mrc'), '--rejects', file('bad.mrc')]
  const { status, stderr } = mrrc(['dedupe', '--by', 'oclc', '-v', ...outputs], { input })
  const problemsIn = (text) => text.match(/^(?:warning|error):.*/gm)
  expect(problemsIn(stderr)).toEqual(problemsIn(mrrc(['convert', '-v'], { input }).stderr))
  expect([status, idsIn(file('out.mrc')), idsIn(file('dup.mrc'))]).toEqual([1, ['a', 'd'], ['b', 'c']])
  expect(readFileSync(file('bad.mrc'))).toEqual(bad)
  expect(stderr).toContain(
    '3 records, joined by oclc\n  kept    record 1 (001 a): oclc 1\n  dropped record 3',
  )
})

test('--against drops what is held, and a duplicate that cannot be written is rejected', () => {
  const file = scratch()
  const long = book('long', 1, 'x'.repeat(10_000))
  const input = file('in.jsonl', lines(book('a', 1), long, book('b', 2)))
  const against = ['--against', file('held.mrc', iso2709.encode([book('x', 2), book('y', 3)]))]
  const outputs = ['--duplicates', file('dup.mrc'), '--rejects', file('bad.jsonl')]
  const { status, bytes, stderr } = mrrc([
    'dedupe',
    input,
    '--by',
    'oclc',
    '--by',
    'isbn',
    ...against,
    ...outputs,
  ])
  expect([status, ids(iso2709.decode(bytes)), idsIn(file('dup.mrc'))]).toEqual([1, ['a'], ['b']])
  expect(readFileSync(file('bad.jsonl'), 'utf8')).toBe(lines(long))
  expect(stderr).toContain('no record has a value for --by isbn')
  expect(stderr).toContain('2 duplicates (1 already held) in 2 groups; 1 of 3 records kept')
})

test.each([1, 2])('two threads keep the order, with the file named %i times', (times) => {
  const books = Array.from({ length: 1500 }, (_, at) => book(String(at), 1 + (at % 1000), 'x'.repeat(2000)))
  const inputs = Array(times).fill(scratch()('in.mrc', iso2709.encode(books)))
  const { bytes } = mrrc(['dedupe', ...inputs, '--by', 'oclc', '--keep', 'last', '--threads', '2'])
  expect(Buffer.compare(bytes, iso2709.encode(books.slice(500)))).toBe(0)
})

test('neither output may replace --against', () => {
  const file = scratch()
  const held = file('held.mrc', iso2709.encode([book('x', 2)]))
  for (const flag of ['-o', '--duplicates'])
    expect(mrrc(['dedupe', '--by', 'oclc', '--against', held, flag, held]).stderr).toContain('also an input')
})
