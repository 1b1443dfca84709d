import { Readable } from 'node:stream'
import { avro, avroSchema } from '@mrrc/avro'
import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { toWire } from '@mrrc/core'
import avsc from 'avsc'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, records } from '../../../tests/support/arbitraries.js'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'
import {
  allFixtureRecords,
  collect,
  decodeWithProblems,
  join,
  textOf,
  thrownBy,
  titled,
} from '../../../tests/support/records.js'

const type = avsc.Type.forSchema(JSON.parse(avroSchema))
const sample = allFixtureRecords()

async function containerOf(schema, values) {
  return join(...(await collect(Readable.from(values).pipe(new avsc.streams.BlockEncoder(schema)))))
}

/** marc.avsc after `change` has been applied to the field lists of its three records. */
function evolved(change) {
  const schema = JSON.parse(avroSchema)
  const field = schema.fields[1].type.items
  for (const record of [field.fields[3].type.items, field, schema]) change(record)
  return schema
}

describeConformance(avro)
for (const compression of ['null', 'deflate', 'snappy'])
  testCodecProperties(avro, { options: { compression }, numRuns: 200 })

test('a bare record is the bytes that avsc writes', () => {
  fc.assert(
    fc.property(
      records({
        value: fc.oneof(
          anyText,
          fc.nat(20_000).map((size) => 'x'.repeat(size)),
        ),
      }),
      (list) => {
        for (const record of list)
          expect(Buffer.compare(avro.encodeRecord(record), type.toBuffer(toWire(record)))).toBe(0)
        expect(avro.decode(avro.encode(list))).toEqual(list)
      },
    ),
  )
})

test('zero records make a file that avsc opens, and no bytes make an error', async () => {
  const decoder = new avsc.streams.BlockDecoder()
  const names = []
  decoder.on('metadata', ({ name }) => names.push(name))
  expect(await collect(decoder.end(Buffer.from(avro.encode([]))))).toEqual([])
  expect([names, avro.decode(avro.encode([]))]).toEqual([['mrrc.formats.avro.MarcRecord'], []])
  expect(thrownBy(() => avro.decode(new Uint8Array())).code).toBe('TRUNCATED')
})

test.each([
  [
    'an added optional field',
    ({ fields }) =>
      fields.splice(1, 0, { name: 'extra', type: ['null', { type: 'map', values: 'long' }], default: null }),
  ],
  ['fields in another order', ({ fields }) => fields.reverse()],
  [
    'nullable values and other names, as Spark writes',
    (record) => {
      record.name = `spark_${record.name}`
      for (const field of record.fields) field.type = [field.type, 'null']
    },
  ],
])('a schema with %s is resolved', async (_, change) => {
  const schema = evolved(change)
  const wires = sample.map((record) => ({ ...toWire(record), extra: { seen: 7 } }))
  expect(avro.decode(await containerOf(schema, wires))).toEqual(sample)
  expect(avro.decodeRecord(avsc.Type.forSchema(schema).toBuffer(wires[0]), { writerSchema: schema })).toEqual(
    sample[0],
  )
})

test('an unrelated schema gets an error that says so', async () => {
  const file = await containerOf(
    { type: 'record', name: 'Pet', fields: [{ name: 'name', type: 'string' }] },
    [{ name: 'Tom' }],
  )
  expect(thrownBy(() => decodeWithProblems(avro, file))).toMatchObject({
    code: 'WRONG_FORMAT',
    message: expect.stringMatching(/schema.*Pet.*"leader"/),
  })
})

test('a damaged block costs only its own records', () => {
  const many = Array.from({ length: 900 }, (_, index) => titled(String(index), 'x'.repeat(1000)))
  const bytes = avro.encode(many, { compression: 'snappy' })
  bytes[bytes.length >> 1] ^= 0xff
  const { records: read, errors } = decodeWithProblems(avro, bytes)
  const lost = Number(/last (\d+) records/.exec(errors[0].message)[1])
  expect([errors.length, read.length + lost, read.at(-1)]).toEqual([1, 900, many.at(-1)])
})

test.each(['deflate', 'snappy'])('a %s block over the limit is refused', (compression) => {
  const bytes = avro.encode([titled('1', 'x'.repeat(50_000))], { compression })
  expect(thrownBy(() => avro.decode(bytes, { maxBlockBytes: 10_000 })).message).toContain('maxBlockBytes')
})

test('each framing has its header, and reads back', () => {
  const [record] = sample
  const bare = avro.encodeRecord(record)
  expect(avro.encodeRecord(record, { schemaId: 258 })).toEqual(join('\0\0\0\x01\x02', bare))
  expect(avro.encodeRecord(record, { framing: 'single-object' }).subarray(10)).toEqual(bare)
  expect(textOf(avro.encodeRecord(record, { framing: 'json' }))).toBe(type.toString(toWire(record)))
  for (const options of [{}, { schemaId: 258 }, { framing: 'single-object' }, { framing: 'json' }]) {
    expect(avro.decodeRecord(avro.encodeRecord(record, options), options)).toEqual(record)
  }
})

test('a message for another schema is refused, unless that schema is given', () => {
  const message = avro.encodeRecord(sample[0], { schemaId: 7 })
  const lookUp = (known) => ({
    framing: 'confluent',
    writerSchema: (id) => (id === known ? avroSchema : undefined),
  })
  expect(avro.decodeRecord(message, lookUp(7))).toEqual(sample[0])
  for (const options of [{ schemaId: 8 }, lookUp(8), { framing: 'single-object' }]) {
    expect(thrownBy(() => avro.decodeRecord(message, options)).code).toBe('WRONG_FORMAT')
  }
  expect(thrownBy(() => avro.decodeRecord(message)).name).toBe('MarcError')
})

test('an added value is reported, unless it is null', async () => {
  const schema = evolved(({ fields }) =>
    fields.push({ name: 'note', type: ['null', 'string'], default: null }),
  )
  const wires = ['lost', null].map((note) => ({ ...toWire(sample[0]), note }))
  const { records, warnings } = decodeWithProblems(avro, await containerOf(schema, wires))
  expect(records).toEqual([sample[0], sample[0]])
  expect(warnings).toMatchObject([{ recordNumber: 1, message: expect.stringContaining('"lost"') }])
})
