import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import { readRecords, writeRecords } from '@mrrc/core/node'
import { expect, test } from 'vitest'
import { plainEncode } from '../../../tests/support/plain-iso2709.js'
import { scratch } from '../../../tests/support/process.js'
import { collect, gather, ids, titled } from '../../../tests/support/records.js'

const many = Array.from({ length: 20_000 }, (_, index) => titled(String(index)))

test.each(['plain.mrc', 'packed.mrc.gz'])('%s is written and read back', async (name) => {
  const path = scratch()(name)
  await writeRecords(path, many)
  const stored = readFileSync(path)
  expect(Buffer.compare(name.endsWith('.gz') ? gunzipSync(stored) : stored, plainEncode(many))).toBe(0)
  expect(ids(await collect(readRecords(path)))).toEqual(many.map((_, index) => String(index)))
})

test('a cut gzip file gives the records before the cut, and an error', async () => {
  const packed = gzipSync(plainEncode(many))
  const { options, errors } = gather()
  const records = await collect(readRecords(scratch()('cut', packed.subarray(0, packed.length / 2)), options))
  expect(records.length).toBeGreaterThan(9000)
  expect(errors).toMatchObject([{ code: 'TRUNCATED', recordNumber: records.length + 1 }])
})

test('a failing source leaves the old file and nothing else', async () => {
  const file = scratch()
  async function* failing() {
    yield* many
    throw new Error('the source broke')
  }
  await expect(writeRecords(file('out.mrc', 'old'), failing())).rejects.toThrow('the source broke')
  expect([readdirSync(file()), readFileSync(file('out.mrc'), 'utf8')]).toEqual([['out.mrc'], 'old'])
})

test('a link and the permissions of its file are kept', async () => {
  const file = scratch()
  chmodSync(file('real.mrc', 'old'), 0o640)
  symlinkSync('real.mrc', file('link.mrc'))
  await writeRecords(file('link.mrc'), [titled('1')])
  expect([lstatSync(file('link.mrc')).isSymbolicLink(), statSync(file('real.mrc')).mode & 0o777]).toEqual([
    true,
    0o640,
  ])
  expect(ids(await collect(readRecords(file('real.mrc'))))).toEqual(['1'])
})
