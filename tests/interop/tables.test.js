import { arrow } from '@mrrc/arrow'
import { iso2709 } from '@mrrc/core'
import { readRecords } from '@mrrc/core/node'
import { parquet } from '@mrrc/parquet'
import { query } from '@mrrc/sql'
import { describe, expect, test } from 'vitest'
import { scratch } from '../support/process.js'
import { collect } from '../support/records.js'
import { expectSameRecords, python, sampleFile } from './peers.js'

const sample = await sampleFile()
const records = iso2709.decode(sample)

describe.each(['long', 'nested'])('%s', (layout) => {
  test.each([
    ['pyarrow', 'arrow'],
    ['pyarrow', 'arrows'],
    ['pyarrow', 'parquet'],
    ['polars', 'arrow'],
    ['polars', 'arrows'],
    ['polars', 'parquet'],
    ['pandas', 'parquet'],
    ['duckdb', 'parquet'],
  ])('%s reads our .%s, and we read what it writes after a filter', async (tool, extension) => {
    const file = scratch()
    const codec = extension === 'parquet' ? parquet : arrow
    const ours = await codec.encode(iso2709.decode(sample), {
      layout,
      ipc: extension === 'arrows' ? 'stream' : 'file',
    })
    python('tables.py', 'filter', tool, file(`ours.${extension}`, ours), file(`theirs.${extension}`))
    expectSameRecords(
      await collect(readRecords(file(`theirs.${extension}`), { codec })),
      records.filter((_, index) => index % 2 === 1),
    )
  })
})

test('the subject counts from SQL equal those from pymarc', async () => {
  const path = scratch()('in.mrc', sample)
  const rows = await query(
    "SELECT subfield_value, count(*) FROM marc WHERE field_tag = '650' AND subfield_code = 'a' GROUP BY 1",
    path,
  )
  expect(Object.fromEntries(rows.map(Object.values))).toEqual(
    JSON.parse(python('tables.py', 'subjects', path)),
  )
})
