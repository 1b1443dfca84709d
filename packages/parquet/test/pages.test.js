// The pages that are written here, held to what parquet-wasm makes of the same table.
import { arrow } from '@mrrc/arrow'
import { parquet } from '@mrrc/parquet'
import { tableFromIPC } from 'apache-arrow'
import fc from 'fast-check'
import { EnabledStatistics, readParquet, Table, WriterPropertiesBuilder, writeParquet } from 'parquet-wasm'
import { expect, test } from 'vitest'
import { allFixtureRecords, field, LEADER } from '../../../tests/support/records.js'
import { CHUNK, FILE, footerOf, GROUP, META } from '../src/footer.ts'

function describeFile(bytes) {
  const table = tableFromIPC(readParquet(bytes).intoIPCStream())
  const [group] = footerOf(bytes).structs(FILE.rowGroups)
  return group.structs(GROUP.columns).map((chunk, index) => ({
    values: JSON.stringify([...table.getChildAt(index)]),
    meta: [META.type, META.path, META.count, META.statistics, META.sizes].map((id) =>
      chunk.struct(CHUNK.meta).get(id),
    ),
  }))
}

async function expectAsLibrary(records, { compression, ...options }) {
  const table = Table.fromIPCStream(arrow.encode(records, { ...options, ipc: 'stream' }))
  const properties = new WriterPropertiesBuilder().setStatisticsEnabled(EnabledStatistics.Chunk).build()
  const ours = await parquet.encode(records, { ...options, compression })
  expect(describeFile(ours)).toEqual(describeFile(writeParquet(table, properties)))
}

const text = (characters, length) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: length, maxLength: length })
const subfield = fc.tuple(fc.constantFrom(...'abz09é'), fc.string()).map((parts) => parts.join(''))
const anyField = fc.oneof(
  fc.record({ tag: fc.constantFrom('001', '008'), value: fc.string() }),
  fc
    .tuple(text('123456789A', 3), text(' 019', 2), fc.array(subfield, { maxLength: 4 }))
    .map(([tag, indicators, subfields]) => field(tag, indicators, ...subfields)),
)
const record = fc.record({
  leader: fc.tuple(text('0000123 ', 5), text('acmsz', 3)).map((parts) => parts.join('') + LEADER.slice(8)),
  fields: fc.array(anyField),
})
const options = fc.record({
  compression: fc.constantFrom('zstd', 'snappy', 'gzip', 'lz4', 'none'),
  firstRecordId: fc.constantFrom(1, 250, 2 ** 31 - 3),
  tags: fc.constantFrom(undefined, undefined, ['00X'], ['ZZZ']),
  columns: fc.constantFrom(undefined, undefined, ['subfield_value'], ['indicator1', 'record_length']),
})

test('any records have the values and statistics that the library gives them', () =>
  fc.assert(fc.asyncProperty(fc.array(record, { minLength: 1 }), options, expectAsLibrary), {
    seed: 16,
    numRuns: 40,
  }))

test.each(['brotli', 'none'])('so do columns of more than 256 values, with %s', (compression) => {
  const fields = Array.from({ length: 700 }, (_, index) => field(String(100 + index), '  ', 'ax'))
  return expectAsLibrary([...allFixtureRecords(), { leader: LEADER, fields }], { compression })
})
