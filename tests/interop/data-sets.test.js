import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { iso2709 } from '@mrrc/core'
import { readRecords } from '@mrrc/formats/node'
import { parquet } from '@mrrc/parquet'
import { expect, test } from 'vitest'
import { mrrc, scratch } from '../support/process.js'
import { collect } from '../support/records.js'
import { expectSameRecords, python, sampleFile } from './peers.js'

const all = iso2709.decode(await sampleFile())
const records = all.slice(0, 60)

async function rewritten(how, source = records, options = {}) {
  const file = scratch()
  python('data_sets.py', how, file('ours.parquet', await parquet.encode(source, options)), file('set'))
  return { file, set: file('set') }
}

const read = (input, options) => collect(readRecords(input, options))

test.each(['cut', 'cut-arrow'])('parts that cut records are one table: %s', async (how) => {
  const { set } = await rewritten(how)
  const parts = readdirSync(set).map((name) => join(set, name))
  writeFileSync(join(set, '_SUCCESS'), '')
  writeFileSync(join(set, '.part-0.parquet.crc'), 'crc')
  expect(mrrc(['count', set])).toMatchObject({ status: 0, stdout: `${records.length}\n`, stderr: '' })
  expectSameRecords(await read(join(set, 'part-*')), records)

  await expect(read(parts)).rejects.toThrow('--tables one or --tables separate')
  expectSameRecords(await read(parts, { tables: 'one', sort: true }), records)
  expect((await read(parts, { tables: 'separate' })).length).toBeGreaterThan(records.length)
  expect(mrrc(['convert', join(set, 'part-*'), '-o', parts[0]]).stderr).toContain('is also an input')
})

test.each(['by-tag', 'by-code-arrow', 'polars', 'duckdb'])('partitions need sorting: %s', async (how) => {
  const { file, set } = await rewritten(how)
  await expect(read(set, { onError() {} })).rejects.toThrow('--sort')
  expect(mrrc(['convert', set, '--sort', '-o', file('back.mrc')]).status).toBe(0)
  expectSameRecords(readFileSync(file('back.mrc')), records)
})

test('more rows than the sort holds in memory', async () => {
  const many = []
  for (let rows = 0; rows < 300_000; ) {
    many.push(all[many.length % all.length])
    for (const field of many.at(-1).fields) rows += field.subfields?.length ?? 1
  }
  const { set } = await rewritten('by-tag', many)
  expectSameRecords(await read(join(set, '**/*.parquet'), { sort: true }), many)
})

test('dumps stay separate, named together or in a folder', async () => {
  const file = scratch()
  const half = records.length >> 1
  const first = file('a.parquet', await parquet.encode(records.slice(0, half)))
  const second = file('b.parquet', await parquet.encode(records.slice(half)))
  expectSameRecords(await read([first, second]), records)
  expectSameRecords(await read(file(), { sort: true }), records)
  await expect(read(file(), { tables: 'one' })).rejects.toThrow('--tables separate')
})

test('a damaged part is named, and no record is given in part', async () => {
  const { set } = await rewritten('cut')
  const part = join(set, 'part-5.parquet')
  writeFileSync(part, readFileSync(part).subarray(0, 500))
  const errors = []
  const kept = await read(set, { onError: ({ message }) => errors.push(message) })
  expect(errors).toEqual([expect.stringContaining('part-5.parquet')])
  expect(kept.length).toBeGreaterThan(0)
  expectSameRecords(kept, records.slice(0, kept.length))
})

test('unused columns may be of types that apache-arrow lacks', async () => {
  expectSameRecords(await read((await rewritten('odd-columns')).set), records)
})

test('a nested row group may expand past maxBlockBytes', async () => {
  const { set } = await rewritten('one-group', Array(4).fill(all).flat(), { layout: 'nested' })
  const maxBlockBytes = Math.max(statSync(set).size, 12 * 2 ** 20)
  expect((await read(set, { maxBlockBytes })).length).toBe(4 * all.length)
})
