import { existsSync, readFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'
import { titled } from '../../../tests/support/records.js'

const LONG = titled('2', 'x'.repeat(6000))

function folder(records) {
  const file = scratch()
  file('in.mrc', iso2709.encode(records))
  return { file, edit: (...words) => mrrc(['edit', 'in.mrc', ...words], { cwd: file() }) }
}

test('a result that is too long is saved as it came, and is left out of the account', () => {
  const { file, edit } = folder([titled('1', 'x'), LONG])
  const { status, stderr } = edit(
    '-e',
    'replace 245$a x yy',
    '-e',
    'delete 9XX',
    '-o',
    'out.mrc',
    '--rejects',
    'bad.mrc',
  )
  expect(status).toBe(1)
  expect(stderr).toMatch(
    /1 field in 1 record {2}replace.*\n +changed nothing {2}delete 9XX\n1 of 1 record changed/,
  )
  expect(new Uint8Array(readFileSync(file('bad.mrc')))).toEqual(iso2709.encode([LONG]))
})

test('a dry run shows rules and scripts in order, and writes nothing', () => {
  const { file, edit } = folder([titled('1', 'x'), titled('3', 'z'), LONG])
  file('drop.mjs', "export default (record) => (record.value('245', 'a') === 'z' ? undefined : record)")
  const { stdout, stderr } = edit(
    '-e',
    'replace 245$a x yy',
    '--script',
    'drop.mjs',
    '-o',
    'out.mrc',
    '--dry-run',
  )
  expect(stdout).toMatch(/^record 1 \(001 1\)\n- 245 .*\+ 245 .. \$a yy\n.*record 2 \(001 3\) is dropped\n$/s)
  expect(stderr).toMatch(/error: record 3 .*9,999.*2 of 2 records would change/s)
  expect(existsSync(file('out.mrc'))).toBe(false)
})

test('threads give the same records and account', () => {
  const { edit } = folder(Array.from({ length: 4000 }, (_, index) => titled(`${index}`, 'x'.repeat(900))))
  const [one, two] = ['1', '2'].map((threads) =>
    edit('-e', 'set 245$a y', '-e', 'copy 001 035$a', '-e', 'sort', '--threads', threads),
  )
  expect([two.stdout, two.stderr]).toEqual([one.stdout, one.stderr])
  expect(iso2709.decode(Buffer.from(one.stdout)).map((record) => record.value('035', 'a'))).toEqual(
    Array.from({ length: 4000 }, (_, index) => `${index}`),
  )
  expect(one.stderr).toContain('4,000 fields in 4,000 records')
})
