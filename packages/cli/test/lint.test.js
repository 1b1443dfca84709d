import { readFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { RULES } from '@mrrc/lint'
import { expect, test } from 'vitest'
import { mrrc, ROOT, scratch } from '../../../tests/support/process.js'
import { field } from '../../../tests/support/records.js'

const TITLE = field('245', '00', 'aTides.')
const record = (id, ...fields) =>
  Buffer.from(
    iso2709.encode([
      {
        leader: '00000nam a2200000 i 4500',
        fields: [
          { tag: '001', value: id },
          { tag: '008', value: '200101s2020    nyu           000 0 eng d' },
          ...fields,
        ],
      },
    ]),
  )
const SOUND = record('sound', TITLE)
const TWO_TITLES = record('twice', TITLE, field('245', '00', 'aAgain.'))
const UNREADABLE = record('bad', TITLE)
UNREADABLE[UNREADABLE.indexOf('Tides')] = 0xff
const MISMEASURED = Buffer.concat([Buffer.from('00099'), TWO_TITLES.subarray(5)])

const lint = (records, ...args) => mrrc(['lint', ...args], { input: Buffer.concat(records) })
const found = ({ stdout }) =>
  JSON.parse(stdout).problems.map(({ recordNumber, rule, tag }) => [recordNumber, rule, tag])

test('a sound record has no findings', () => {
  expect(lint([SOUND], '--fail-on', 'warning')).toMatchObject({
    status: 0,
    stdout: '0 errors and 0 warnings in 1 record\n',
    stderr: '',
  })
})

test("findings are grouped by record, the reader's among them, and then totalled", () => {
  const { status, stdout } = lint([SOUND, MISMEASURED, UNREADABLE, TWO_TITLES])
  expect(status).toBe(1)
  expect(stdout.split('\n\n')).toEqual([
    expect.stringMatching(
      /^record 2 \(001 twice\): Tides.*\n.*\[WRONG_LENGTH]\n.*245 .*\[nonrepeatableField]\n +245 00 \$a Again\.$/,
    ),
    expect.stringMatching(/^record 3 \(001 bad\), byte \d+\n.*cannot be read.*\[INVALID_ENCODING]$/),
    expect.stringMatching(/^record 4 /),
    expect.stringMatching(/^4 errors and 0 warnings in 4 records:\n {2}2 {2}error +nonrepeatableField:245\n/),
  ])
})

test('a fault that the structure and the content share is found once, and stays ignored', () => {
  const records = [
    record('1', { tag: '008', value: '200101s2020    nyu           000 0 eng d' }, TITLE),
    record('2', field('245', '0!', 'aTides.')),
    record('3', field('245', '00', 'aTides.', 'Bsub')),
  ]
  expect(found(lint(records, '--json')).map(([number]) => number)).toEqual([1, 2, 3])
  const ignored = ['nonrepeatableField', 'invalidIndicator:24X', 'WRONG_LENGTH']
  const args = ignored.flatMap((name) => ['--ignore', name])
  expect(found(lint([records[0], records[1], MISMEASURED], '--json', ...args))).toEqual([])
})

test('the report is the same on any number of threads', () => {
  const records = Array.from({ length: 1500 }, (_, index) =>
    index % 700 === 9
      ? [UNREADABLE, MISMEASURED]
      : record('long', TITLE, field('500', '  ', `a${'x '.repeat(400)}`)),
  ).flat()
  const [one, two] = ['1', '2'].map((threads) => lint(records, '--json', '--threads', threads).stdout)
  expect(two).toBe(one)
  expect(JSON.parse(one)).toMatchObject({ records: 1503, totals: { 'nonrepeatableField:245': 3 } })
})

test('record text acts on neither a terminal nor a spreadsheet', () => {
  const records = [record('=1+1', field('245', '09', 'a@Ti\x1b[2Jdes'), TITLE)]
  expect(lint(records).stdout).toMatch(/^[^\x1b]*\\x1B\[2J[^\x1b]*$/)
  const path = scratch()('findings.csv')
  lint(records, '-o', path)
  const [header, row] = readFileSync(path, 'utf8').split('\n')
  expect(header).toBe('rule,severity,recordNumber,controlNumber,tag,subfield,message,file,title,field')
  expect(row).toMatch(/,1,'=1\+1,245,.*,'@Ti/)
})

test('a schema adds demands, and a summary has only the totals', () => {
  const schema = scratch()('ours.json', JSON.stringify({ fields: { 949: { required: true } } }))
  expect(lint([SOUND], '--schema', schema, '--summary').stdout).toBe(
    '1 error and 0 warnings in 1 record:\n  1  error    missingField:949\n',
  )
})

test('warnings fail only on request', () => {
  const records = [record('1', field('245', '00', 'aTides.', 'b'))]
  expect([lint(records).status, lint(records, '--fail-on', 'warning').status]).toEqual([0, 1])
})

test('an unknown rule and a file that is no schema are refused', () => {
  expect(lint([SOUND], '--ignore', 'nosuch')).toMatchObject({ status: 2, stdout: '' })
  expect(lint([SOUND], '--schema', scratch()('ours.json', '{'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('ours.json'),
  })
})

test('the manual lists every rule with its severity', () => {
  const rows = readFileSync(`${ROOT}/docs/lint.md`, 'utf8').matchAll(/^\| `(\w+)` \| (error|warning) \|/gm)
  expect(Object.fromEntries([...rows].map(([, rule, severity]) => [rule, severity]))).toEqual(
    Object.fromEntries(Object.entries(RULES).map(([rule, { severity }]) => [rule, severity])),
  )
})
