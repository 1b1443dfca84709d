import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { gunzipSync, gzipSync } from 'node:zlib'
import { cbor } from '@mrrc/cbor'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { plainEncode } from '../../../tests/support/plain-iso2709.js'
import { BIN, mrrc, run, scratch } from '../../../tests/support/process.js'
import {
  expectedRecords,
  field,
  fixture,
  fixturePath,
  ids,
  join,
  titled,
} from '../../../tests/support/records.js'
import { describeProgress } from '../src/progress.ts'

const [one, two, three] = ['1', '2', '3'].map((id) => plainEncode([titled(id)]))
const badTwo = two.with(-5, 0xff)
const books = fixturePath('books.mrc')

test('formats come from content and names, through gzip and pipes', () => {
  const file = scratch()
  expect(mrrc(['convert', books, '-o', file('out.cbor.gz')])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  })
  const sequence = gunzipSync(readFileSync(file('out.cbor.gz')))
  expect(cbor.decode(sequence)).toEqual(expectedRecords('books'))
  expect(mrrc(['convert', file('misnamed.mrc', sequence)]).bytes).toEqual(fixture('books.mrc'))
  expect(mrrc(['convert', fixturePath('maps.marc8.mrc'), '-'], { input: gzipSync(sequence) }).bytes).toEqual(
    join(fixture('maps.mrc'), fixture('books.mrc')),
  )
})

test('--output-encoding writes MARC-8', () => {
  expect(mrrc(['convert', fixturePath('maps.mrc'), '--output-encoding', 'marc8']).bytes).toEqual(
    fixture('maps.marc8.mrc'),
  )
})

test.each([
  [
    'a bad record',
    join(one, badTwo, three),
    ['1', '3'],
    badTwo,
    /record 2 \(001 2\), field 245 \$a, byte \d+: expected UTF-8/,
  ],
  [
    'a truncated file',
    join(one, two.subarray(0, -6)),
    ['1'],
    two.subarray(0, -6),
    /record 2 \(001 2\).*truncated/,
  ],
])('%s is reported and saved, and the rest are converted', (_, input, kept, rejected, message) => {
  const file = scratch()
  const { status, bytes, stderr } = mrrc(['convert', '--rejects', file('bad.mrc')], { input })
  expect([status, ids(iso2709.decode(bytes))]).toEqual([1, kept])
  expect(stderr).toMatch(message)
  expect(new Uint8Array(readFileSync(file('bad.mrc')))).toEqual(rejected)
})

test('warnings are grouped by kind', () => {
  const { status, stderr } = mrrc(['convert'], { input: join(...Array(10).fill(one.with(0, 0x39))) })
  expect([status, stderr.match(/^warning: /gm).length]).toEqual([0, 3])
  expect(stderr).toContain('10 warnings of the kind WRONG_LENGTH')
})

test.each([
  [
    'a file that is not MARC',
    (file) => [file('in.mrc', 'Dear colleague,\n')],
    2,
    /in\.mrc: not ISO 2709 MARC/,
  ],
  ['a missing file', (file) => [books, file('absent.mrc')], 2, /absent\.mrc: no such file/],
  ['a folder that holds the output', (file) => [file()], 2, /is also an input/],
  ['a URL', () => ['https://example.org/books.mrc'], 2, /is a URL, not a file/],
  ['a file with no good record', (file) => [file('in.mrc', badTwo)], 1, /left as it was/],
  ['the output as input', (file) => [file('out.mrc')], 2, /is also an input/],
  ['an unknown flag', () => [books, '--lenent'], 2, /did you mean --lenient/],
  ['an unknown format', () => [books, '--to', 'cbr'], 2, /did you mean cbor/],
  ['an unknown encoding', () => [books, '--encoding', 'klingon'], 2, /unknown encoding/],
  ['a flag of another format', () => [books, '--self-describe'], 2, /does not apply to marc/],
])('%s leaves an existing output alone', (_, inputs, expectedStatus, message) => {
  const file = scratch()
  const output = file('out.mrc', 'old')
  const { status, stderr } = mrrc(['convert', ...inputs(file), '-o', output])
  expect([status, readFileSync(output, 'utf8')]).toEqual([expectedStatus, 'old'])
  expect(stderr).toMatch(message)
  expect(stderr).not.toContain('    at ')
  expect(readdirSync(file()).filter((name) => name.endsWith('.tmp'))).toEqual([])
})

test('an output that cannot be written fails the job', () => {
  const output = scratch()('absent/out.mrc')
  expect(mrrc(['convert', books, '-o', output])).toMatchObject({
    status: 2,
    stderr: `mrrc: ${output}: no such file or directory\n`,
  })
})

test.runIf(existsSync('/dev/full'))('a full disk fails the job', () => {
  expect(mrrc(['convert', books, '--to', 'marc', '-o', '/dev/full'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no space left'),
  })
})

test('Ctrl-C leaves the old file and no other', async () => {
  const file = scratch()
  const child = spawn(process.execPath, [BIN, 'convert', '-o', file('out.mrc', 'old')])
  child.stdin.write(one)
  while (readdirSync(file()).length < 2) await setTimeout(20)
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([130, null])
  expect([readdirSync(file()), readFileSync(file('out.mrc'), 'utf8')]).toEqual([['out.mrc'], 'old'])
})

test('a closed pipe ends it quietly', async () => {
  const child = spawn(process.execPath, [
    BIN,
    'convert',
    scratch()('big.mrc', join(...Array(50_000).fill(one))),
  ])
  const stderr = child.stderr.toArray()
  child.stdout.once('data', () => child.stdout.destroy())
  expect([await once(child, 'exit'), await stderr]).toEqual([[0, null], []])
})

test('help has examples, and the version is the package’s', () => {
  expect(mrrc(['--help']).stdout).toContain('Examples:')
  expect(mrrc(['convert', '--help']).stdout).toContain('--rejects FILE')
  expect(mrrc(['--version']).stdout.trim()).toBe(
    JSON.parse(readFileSync(new URL('../package.json', import.meta.url))).version,
  )
})

test('the progress line has records, speed and time left', () => {
  expect(describeProgress({ records: 12_000, bytesRead: 25e6, totalBytes: 100e6 }, 25)).toMatch(
    / 25% {2}12,000 records {2}1\.0 MB\/s {2}1:15 left$/,
  )
})

test.each(['dc', 'mods', 'bibframe', 'bibframe-nt', 'bibframe-xml', 'bibframe-jsonld'])(
  '%s sums up what it left out, and is recognised by its content',
  (to) => {
    const input = plainEncode([
      { ...titled('1'), fields: [...titled('1').fields, field('999', '  ', 'alocal')] },
    ])
    const there = mrrc(['convert', '--to', to], { input })
    expect(there).toMatchObject({ status: 0, stderr: expect.stringMatching(/left out.*999 \(1\)/) })
    expect(iso2709.decode(mrrc(['convert'], { input: there.bytes }).bytes)[0].value('245', 'a')).toMatch(
      /^Title 1/,
    )
  },
)

test('a job that stalls with nothing left to wait for is a failure, not a success', () => {
  const file = scratch()
  const stall = file(
    'stall.cjs',
    `require('node:fs/promises').rename = () => new Promise(() => {})
    require('node:module').syncBuiltinESMExports()`,
  )
  const args = ['--require', stall, BIN, 'convert', fixturePath('books.mrc'), '-o', file('out.cbor')]
  const { status, stderr } = run(process.execPath, args)
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^mrrc: the job stopped before it was done/)])
  expect(readdirSync(file())).toEqual(['stall.cjs'])
})
