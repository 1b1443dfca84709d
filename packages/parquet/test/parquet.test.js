import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { iso2709 } from '@mrrc/core'
import { convertRecords, readRecords } from '@mrrc/core/node'
import { parquet } from '@mrrc/parquet'
import { Compression, ParquetFile, readParquet } from 'parquet-wasm'
import { expect, test } from 'vitest'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'
import { scratch } from '../../../tests/support/process.js'
import {
  allFixtureRecords,
  chunked,
  collect,
  content,
  field,
  ids,
  join,
  LEADER,
} from '../../../tests/support/records.js'

const sample = allFixtureRecords()
const wide = (id) => ({
  leader: LEADER,
  fields: [{ tag: '001', value: String(id) }, field('505', '  ', ...Array(99).fill(`tChapter of ${id}`))],
})
const many = Array.from({ length: 4000 }, (_, index) => wide(index + 1))

for (const layout of ['long', 'nested']) {
  describeConformance(parquet, { name: `parquet, ${layout}`, encodeOptions: { layout, compression: 'none' } })
  testCodecProperties(parquet, { options: { layout }, numRuns: 100 })
}

test('many records make several zstd row groups, in a file that the library reads whole', async () => {
  const bytes = await parquet.encode(many)
  const groups = (await ParquetFile.fromFile(new Blob([bytes]))).metadata().rowGroups()
  expect([groups.length, groups[0].column(0).compression()]).toEqual([3, Compression.ZSTD])
  expect(
    readParquet(bytes)
      .recordBatches()
      .reduce((rows, batch) => rows + batch.numRows, 0),
  ).toBe(400_000)
  expect(ids(await collect(parquet.read(bytes)))).toEqual(many.map((_, index) => String(index + 1)))
})

test('threads write the same file as one thread does', async () => {
  const file = scratch()
  const input = file('in.mrc', iso2709.encode([...many, ...many]))
  for (const threads of [1, 2])
    await convertRecords(input, file(`${threads}.parquet`), { to: parquet, threads })
  expect(Buffer.compare(readFileSync(file('1.parquet')), readFileSync(file('2.parquet')))).toBe(0)
})

test('it is read from a Blob, from chunks, from a path and through gzip', async () => {
  const bytes = await parquet.encode(sample)
  const file = scratch()
  const streams = [
    parquet.read(new Blob([bytes])),
    parquet.read(chunked(bytes, [100])),
    readRecords(file('plain', bytes), { codec: parquet }),
    readRecords(file('packed', gzipSync(bytes)), { codec: parquet }),
  ]
  for (const stream of streams) expect(await collect(stream)).toEqual(sample)
})

test('a failing source leaves no valid file', async () => {
  function* failing() {
    yield* many
    throw new Error('the source broke')
  }
  const chunks = []
  const writing = (async () => {
    for await (const chunk of parquet.write(failing(), { compression: 'none' })) chunks.push(chunk)
  })()
  await expect(writing).rejects.toThrow('the source broke')
  await expect(parquet.decode(join(...chunks))).rejects.toMatchObject({ code: 'TRUNCATED' })
})

test.each([
  ['with its checksums', (bytes) => bytes, true],
  [
    'without them',
    (bytes) => join(Buffer.from(bytes).toString('latin1').replaceAll('mrrc.crc32', 'other.name')),
    false,
  ],
])('a corrupt page in a file %s gives MarcError', async (_, prepare, isAlwaysNoticed) => {
  const bytes = prepare(await parquet.encode(sample))
  let refusals = 0
  for (let at = 4; at < bytes.length; at += 23) {
    const outcome = await parquet.decode(bytes.with(at, bytes[at] ^ 0x55)).catch((error) => error)
    if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe('MarcError')
    else if (isAlwaysNoticed) expect(content(outcome)).toEqual(content(sample))
    refusals += outcome instanceof Error
  }
  expect(refusals).toBeGreaterThan(50)
  expect(await parquet.decode(bytes)).toEqual(sample)
})

test('zero records make a valid file', async () => {
  const bytes = await parquet.encode([])
  expect([readParquet(bytes).numBatches, await parquet.decode(bytes)]).toEqual([0, []])
})
