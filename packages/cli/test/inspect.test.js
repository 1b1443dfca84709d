import { hash } from 'node:crypto'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { jsonl } from '@mrrc/json'
import { expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'
import {
  allFixtureRecords,
  expectedRecords,
  field,
  fixture,
  fixturePath,
  ids,
  join,
  LEADER,
  titled,
} from '../../../tests/support/records.js'

const books = fixturePath('books.mrc')
const everything = iso2709.encode(allFixtureRecords())

test('print shows each field on a line, with controls made visible', () => {
  const input = jsonl.encode([
    { leader: LEADER, fields: [{ tag: '001', value: 'a' }, field('245', '1 ', 'aRed\x1b[31m\n', 'bText')] },
  ])
  expect(mrrc(['print'], { input }).stdout).toBe(
    `LDR    ${LEADER}\n001    a\n245 1_ $a Red\\x1B[31m\\x0A $b Text\n\n`,
  )
  expect(mrrc(['print', '--color', 'always'], { input }).stdout).toContain('\x1b[36m245\x1b[0m')
})

test('count adds up its inputs, and leaves rejected records out', () => {
  expect(mrrc(['count', books, fixturePath('damaged/lost-leader.mrc')])).toMatchObject({
    stdout: '5\n',
    status: 1,
  })
})

test('stats gives types, encodings and the use of fields', () => {
  const input = join(fixture('books.marc8.mrc'), fixture('maps.mrc'))
  const { fields, ...totals } = JSON.parse(mrrc(['stats', '--json'], { input }).stdout)
  expect(totals).toEqual({
    records: 4,
    types: { book: 3, 'cartographic material': 1 },
    encodings: { marc8: 3, utf8: 1 },
  })
  expect(fields.find(({ tag }) => tag === '650')).toMatchObject({
    records: 2,
    occurrences: 4,
    subfields: [{ code: 'a', records: 2, occurrences: 4 }, {}, {}, {}],
  })
  expect(mrrc(['stats'], { input }).stdout).toMatch(/MARC-8 +3 +75\.0% █{15}\n/)
})

test('validate passes the fixtures, and lists every departure with its place', () => {
  expect(mrrc(['validate'], { input: everything })).toMatchObject({
    status: 0,
    stdout: '0 problems in 18 records\n',
  })

  const odd = {
    leader: '00000xam a2200000 i 45e0',
    fields: [{ tag: '001', value: 'odd' }, { tag: '008', value: 'short' }, field('99A', '# ', '$x')],
  }
  const input = join(iso2709.encode([titled('1'), odd]), '00100nam a22')
  const { status, stdout } = mrrc(['validate', '--json'], { input })
  const { problems, ...rest } = JSON.parse(stdout)
  const totals = {
    INVALID_LEADER: 2,
    INVALID_TAG: 1,
    INVALID_INDICATOR: 1,
    INVALID_SUBFIELD_CODE: 1,
    WRONG_LENGTH: 1,
    TRUNCATED: 1,
  }
  expect([status, rest]).toEqual([1, { records: 3, totals }])
  expect(problems.at(-2)).toMatchObject({
    recordNumber: 2,
    controlNumber: 'odd',
    tag: '008',
    isRejected: false,
  })
  expect(mrrc(['validate'], { input }).stdout).toMatch(
    /^record 2 \(001 odd\), byte \d+: .*leader\/05.*7 problems in 3 records:\n {2}INVALID_LEADER +2\n/s,
  )
})

test('select gives a row for each record, safe in a spreadsheet', () => {
  expect(mrrc(['select', '001', '650$a', '100$a', books]).stdout).toBe(
    '001,650$a,100$a\nbk0001,Lighthouses|Logbooks.,"Marlowe, Inés,"\nbk0002,,"Šťastná, Růžena."\nbk0003,Water chemistry.|Logbooks.,\n',
  )
  const input = iso2709.encode([titled('=1+1')])
  expect(mrrc(['select', '001', 'LDR/6', '--to', 'tsv'], { input }).stdout).toBe("001\tLDR/6\n'=1+1\ta\n")
  expect(mrrc(['select', '001', '--to', 'jsonl'], { input }).stdout).toBe('{"001":["=1+1"]}\n')
  expect(mrrc(['select', '001', '245$A', books])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a MARCspec'),
  })
})

test.each([
  [['--where', '856$u'], ['bk0003']],
  [['--where', '650$a', '--match', '^logbook', '-i', '--where', '020'], ['bk0001']],
  [
    ['--where', '100$a', '--match', 'Ine\u0301s', '--invert'],
    ['bk0002', 'bk0003'],
  ],
])('filter %j keeps %j', (flags, kept) => {
  expect(ids(iso2709.decode(mrrc(['filter', books, ...flags]).bytes))).toEqual(kept)
})

test('filter takes a list of 001s as a spreadsheet saves it', () => {
  const list = scratch()('ids.txt', Buffer.from('\ufeffbk0003 \r\n\r\n"bk0001"', 'utf16le'))
  expect(ids(iso2709.decode(mrrc(['filter', books, '--ids', list]).bytes))).toEqual(['bk0001', 'bk0003'])
})

test.each([
  ['mrc', ['--count', '7'], 3],
  ['mrc', ['--size', '3k'], 3],
  ['json', ['--size', '6k'], 3],
  ['csv', ['--size', '4k'], 3],
])('split into .%s with %j loses nothing', (extension, flags, least) => {
  const file = scratch()
  expect(mrrc(['split', ...flags, '-o', file(`part.${extension}`)], { input: everything }).status).toBe(0)
  const parts = readdirSync(file()).map((name) => file(name))
  expect([parts[0], parts.length >= least]).toEqual([file(`part-0001.${extension}`), true])
  if (flags[0] === '--size')
    for (const part of parts)
      expect(statSync(part).size).toBeLessThanOrEqual(Number.parseInt(flags[1], 10) * 1024)
  expect(mrrc(['convert', ...parts]).bytes).toEqual(everything)
})

test('diff finds nothing across formats and encodings', () => {
  const path = scratch()('books.xml')
  mrrc(['convert', books, '-o', path])
  expect(mrrc(['diff', fixturePath('books.marc8.mrc'), path])).toMatchObject({ status: 0, stdout: '' })
  expect(readFileSync(path, 'utf8')).toContain('<record>')
})

test('diff shows changed fields, moved fields and missing records', () => {
  const [, second, third] = expectedRecords('books')
  second.fields.push(...second.fields.splice(2, 1))
  third.fields.at(-2).subfields[0].value += ' '
  const { status, stdout } = mrrc(['diff', books, '-'], {
    input: jsonl.encode([second, third, titled('new')]),
  })
  expect([status, stdout.split('\n')]).toEqual([
    1,
    [
      `record 1 (001 bk0001) is only in ${books}`,
      'record 2 (001 bk0002)',
      '- 020 __ $a 2000000002 (br.) : $c $18.50',
      '+ 020 __ $a 2000000002 (br.) : $c $18.50',
      'record 3 (001 bk0003)',
      '- 650 _0 $a Logbooks.',
      '+ 650 _0 $a Logbooks. ',
      '?                    ^',
      'record 3 (001 new) is only in -',
      '',
    ],
  ])
})

test.each([
  ['filter', '--where', '001'],
  ['split', '--size', '1M'],
  ['query', 'SELECT record_id FROM marc'],
])('%s sums up what a crosswalk leaves out, and names a record that does not fit', (...words) => {
  const file = scratch()
  const local = { leader: LEADER, fields: [...titled('1').fields, field('999', '  ', 'alocal')] }
  const input = file('in.mrc', iso2709.encode([local, expectedRecords('authority')[0]]))
  const { status, stderr } = mrrc([...words, input, '-o', file('out'), '--to', 'mods'])
  expect(status).toBe(1)
  expect(stderr).toMatch(words[0] === 'query' ? /^error: writing .*out: record 2 / : /^error: record 2 /)
  expect(stderr).toContain('tags left out of mods, with the number of records: 999 (1)\n')
})

test.each(['print', 'validate', 'select 001 245$a'])('%s says the same on two threads', (command) => {
  const file = scratch()
  const large = file('large.mrc', Buffer.concat(Array(Math.ceil(20e6 / everything.length)).fill(everything)))
  const [one, two] = ['1', '2'].map((threads) => {
    const { status, stdout, stderr } = mrrc([...command.split(' '), large, '--threads', threads])
    return { status, stderr, length: stdout.length, digest: hash('sha256', stdout) }
  })
  expect(one).toMatchObject({ status: 0, stderr: '' })
  expect(two).toEqual(one)
})

test('print picks records and tags, and minds nothing after the last record', () => {
  const input = join(iso2709.encode(['a', 'b', 'c', 'd'].map((id) => titled(id))), '00100nam a22')
  expect(mrrc(['print', '--records', '1,3-4', '--tags', '00X'], { input })).toMatchObject({
    stdout: '001    a\n\n001    c\n\n001    d\n\n',
    stderr: '',
    status: 0,
  })
  expect(mrrc(['print', books, '--records', '9-']).stderr).toContain('has only 3 records')
  expect(mrrc(['print', books, '--records', '5-2']).status).toBe(2)
})

test('diff marks each change within a line', () => {
  const version = (date, ...fields) =>
    jsonl.encode([{ leader: LEADER, fields: [{ tag: '005', value: date }, ...fields] }])
  const before = scratch()('a.jsonl', version('20240101', field('245', '10', 'aRed tides of May')))
  const input = version('20250101', field('245', '00', 'aRed tides of June'))
  const lines = mrrc(['diff', before, '-'], { input }).stdout
  expect(lines).toContain('+ 005    20250101\n?           ^\n')
  expect(lines).toContain('+ 245 00 $a Red tides of June\n?     ^^                 ^^^^\n')
  expect(mrrc(['diff', before, '-', '--color', 'always'], { input }).stdout).toContain(
    'of \x1b[7mJune\x1b[27m',
  )
})
