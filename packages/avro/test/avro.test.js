import { Readable } from 'node:stream'
import { avro, avroSchema } from '@mrrc/avro'
import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { fromWire, toWire } from '@mrrc/core'
import avsc from 'avsc'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, records } from '../../../tests/support/arbitraries.js'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'
import { testAgainstLibrary } from '../../../tests/support/library-agreement.js'
import { evolveSchema, makeNullable } from '../../../tests/support/other-writers.js'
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

const evolved = (change) => evolveSchema(avroSchema, change)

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

const UNIONS = [(type) => type, (type) => [type, 'null'], (type) => ['null', type]]

// Compiling a schema is slow, so a few serve all the runs.
const styles = fc.sample(fc.array(fc.nat(11), { minLength: 30, maxLength: 30 }), 24).map((choices) => {
  let used = 0
  const choose = (count) => choices[used++ % choices.length] % count
  const writerSchema = evolved((record) => {
    makeNullable(record, (each) => UNIONS[choose(UNIONS.length)](each))
    const { fields } = record
    if (choose(2)) fields.push({ name: 'note', type: ['null', 'long'], default: null })
    record.fields = Array.from({ length: fields.length }, () => fields.splice(choose(fields.length), 1)[0])
  })
  const writer = avsc.Type.forSchema(writerSchema)
  return {
    write: (record) => writer.toBuffer(toWire(record)),
    read: (bytes) => fromWire(writer.fromBuffer(bytes)),
    options: { writerSchema },
  }
})

testAgainstLibrary(avro, fc.constantFrom(...styles))

test('an array may come in several blocks, with their sizes', () => {
  const control = (tag) => `\x06${tag}\x02 \x02 \x02\x00\x02x\x00`
  const message = (size) =>
    join('\x30', sample[0].leader, '\x01', size, control('001'), '\x02', control('005'), '\x00')
  expect(avro.decodeRecord(message('\x1a'))).toEqual(fromWire(type.fromBuffer(Buffer.from(message('\x1a')))))
  expect(thrownBy(() => avro.decodeRecord(message('\x18'))).message).toContain('misstates its size')
})
