import { arrow, fromRecordBatches, fromTable, toRecordBatches, toTable } from '@mrrc/arrow'
import { describeConformance } from '@mrrc/conformance-kit/vitest'
import {
  Binary,
  Dictionary,
  Float64,
  Int16,
  Int64,
  LargeBinary,
  LargeUtf8,
  RecordBatchReader,
  Table,
  tableFromIPC,
  tableToIPC,
  Uint32,
  Utf8,
  Utf8View,
  vectorFromArray,
} from 'apache-arrow'
import { describe, expect, test } from 'vitest'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'
import {
  allFixtureRecords,
  collect,
  decodeWithProblems,
  field,
  gather,
  ids,
  LEADER,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'

const sample = allFixtureRecords()
const rowsOf = (table) => table.toArray().map((row) => row.toJSON())

for (const layout of ['long', 'nested']) {
  describeConformance(arrow, { name: `arrow, ${layout} file`, encodeOptions: { layout, ipc: 'file' } })
  describeConformance(arrow, {
    name: `arrow, ${layout} stream`,
    encodeOptions: { layout, ipc: 'stream' },
    skip: Object.fromEntries(
      ['leaders', 'unicode', 'text', 'sizes'].map((id) => [id, 'the batches are those of a file']),
    ),
  })
  testCodecProperties(arrow, { options: { layout }, numRuns: 200 })
}

test('the long layout has a row for each subfield, control field, bare field and empty record', () => {
  const table = toTable([
    {
      leader: '01234cas a22004567ia4500',
      fields: [{ tag: '001', value: 'x' }, field('245', '1 ', 'aT', 'b'), field('590', '  ')],
    },
    { leader: '     nz  a22     n  4500', fields: [] },
  ])
  const rows = rowsOf(table)
  expect(rows[0]).toEqual({
    record_id: 1,
    record_type: 'SER',
    leader_full: utf8('01234cas a22004567ia4500'),
    record_length: 1234,
    base_address: 456,
    record_status: 'c',
    implementation_defined: 'as ',
    bibliographic_level: 's',
    char_coding_scheme: 'a',
    encoding_level: '7',
    cataloging_form: 'i',
    multipart_level: 'a',
    field_tag: '001',
    indicator1: null,
    indicator2: null,
    subfield_code: null,
    subfield_value: 'x',
    field_sequence: 1,
    subfield_sequence: null,
  })
  expect(rows.slice(1).map((row) => Object.values(row).slice(12))).toEqual([
    ['245', '1', ' ', 'a', 'T', 2, 1],
    ['245', '1', ' ', 'b', '', 2, 2],
    ['590', ' ', ' ', null, null, 3, null],
    Array(7).fill(null),
  ])
  expect(rows[4]).toMatchObject({ record_id: 2, record_type: 'AUT', record_length: null, base_address: null })
  expect([...table.schema.metadata]).toEqual([
    ['mrrc.layout', 'long'],
    ['mrrc.version', '1'],
  ])
})

test('columns and tags can be chosen', () => {
  const table = toTable(sample.slice(1, 2), {
    columns: ['field_sequence', 'field_tag'],
    tags: ['001', '6XX'],
  })
  expect(rowsOf(table).map(Object.values)).toEqual([
    [1, '001'],
    [10, '655'],
    [10, '655'],
  ])
  expect(thrownBy(() => fromTable(table))).toMatchObject({
    code: 'WRONG_FORMAT',
    message: expect.stringContaining('record_id'),
  })
  expect(thrownBy(() => toTable([], { columns: ['title'] }))).toBeInstanceOf(TypeError)
})

describe.each(['long', 'nested'])('%s', (layout) => {
  const many = Array.from({ length: 70_000 }, (_, index) => titled(String(index)))

  test('many records make several batches, which apache-arrow finds through the footer', async () => {
    const reader = RecordBatchReader.from(arrow.encode(many, { layout })).open()
    expect(reader.numRecordBatches).toBeGreaterThan(1)
    expect(reader.readRecordBatch(1).getChild('record_id').get(0)).toBeGreaterThan(1)
    expect(ids(await collect(fromRecordBatches(toRecordBatches(many, { layout }))))).toEqual(
      many.map((_, index) => String(index)),
    )
  })

  test('a slice of a table is read', () => {
    const table = toTable(sample, { layout })
    const start = table.getChild('record_id').indexOf(3)
    expect(fromTable(table.slice(start))).toEqual(sample.slice(2))
  })
})

test('a failing source fails the batches', async () => {
  function* failing() {
    yield titled('1')
    throw new Error('the source broke')
  }
  await expect(collect(toRecordBatches(failing()))).rejects.toThrow('the source broke')
})

/** The long layout, as another tool might hand it back. */
function rewritten(
  rows,
  { text = () => new Utf8(), binary = new Binary(), number = new Uint32(), cast = Number } = {},
) {
  const columns = Object.keys(rows[0])
    .reverse()
    .map((name) => {
      const values = rows.map((row) => row[name])
      if (name === 'leader_full') return [name, vectorFromArray(values, binary)]
      if (!/_id|_sequence|_length|_address/.test(name)) return [name, vectorFromArray(values, text())]
      return [
        name,
        vectorFromArray(
          values.map((value) => (value === null ? null : cast(value))),
          number,
        ),
      ]
    })
  return new Table({ extra: vectorFromArray(rows.map(() => true)), ...Object.fromEntries(columns) })
}

test.each([
  [
    'large strings and wide integers',
    { text: () => new LargeUtf8(), binary: new LargeBinary(), number: new Int64(), cast: BigInt },
  ],
  ['string views and floats', { text: () => new Utf8View(), number: new Float64() }],
  ['dictionaries', { text: () => new Dictionary(new Utf8(), new Int16()) }],
])('a table with %s, in batches that cut through records, is read', async (_, types) => {
  const rows = rowsOf(toTable(sample))
  const whole = rewritten(rows, types)
  const starts = rows.map((_, index) => index).filter((index) => index % 8 === 0)
  // apache-arrow writes a slice of string views wrongly, so those batches are built one by one.
  const piece = (start) =>
    types.text() instanceof Utf8View
      ? rewritten(rows.slice(start, start + 8), types)
      : whole.slice(start, start + 8)
  const table = new Table(starts.flatMap((start) => piece(start).batches))
  expect(fromTable(table)).toEqual(sample)
  expect(await collect(arrow.read(tableToIPC(table, 'stream')))).toEqual(sample)
})

test('rows out of order are sorted in memory, and refused in a stream before any record', async () => {
  const table = rewritten(
    rowsOf(toTable(sample)).sort((left, right) => left.field_tag.localeCompare(right.field_tag)),
  )
  expect(fromTable(table)).toEqual(sample)
  expect(arrow.decode(tableToIPC(table))).toEqual(sample)
  const first = arrow.read(tableToIPC(table), gather().options)[Symbol.asyncIterator]().next()
  await expect(first).rejects.toMatchObject({
    code: 'OUT_OF_ORDER',
    message: expect.stringContaining('ORDER BY record_id'),
  })
})

test('two records under one record_id are refused, not merged', () => {
  const rows = [titled('1'), titled('2')].flatMap((record) => rowsOf(toTable([record])))
  const { records, errors } = decodeWithProblems(arrow, tableToIPC(rewritten(rows)))
  expect([records, errors]).toMatchObject([[], [{ code: 'MALFORMED', recordNumber: 1 }]])
})

test('zero records make a valid file', () => {
  expect(tableFromIPC(arrow.encode([])).schema.fields).toHaveLength(19)
  expect(fromTable(toTable([{ leader: LEADER, fields: [] }], { layout: 'nested' }))).toEqual([
    { leader: LEADER, fields: [] },
  ])
})
