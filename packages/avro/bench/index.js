import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { avro, avroSchema } from '@mrrc/avro'
import { fromWire, toWire } from '@mrrc/core'
import avsc from 'avsc'
import { benchmarkCodec, compareWriters } from '../../../benchmarks/src/codec-bench.js'
import { evolveSchema, makeNullable } from '../../../tests/support/other-writers.js'

const type = avsc.Type.forSchema(JSON.parse(avroSchema))

await benchmarkCodec(avro, {
  bare: {
    name: 'avsc',
    prepare: (records) => records.map((record) => toWire(record)),
    encode: (wires) => wires.map((wire) => type.toBuffer(wire)),
    decode: (messages) =>
      messages.reduce((fields, message) => fields + type.fromBuffer(message).fields.length, 0),
    toRecord: (message) => fromWire(type.fromBuffer(message)),
  },
})

const withSchema = (change) => (records) =>
  buffer(
    Readable.from(records.map((record) => toWire(record))).pipe(
      new avsc.streams.BlockEncoder(evolveSchema(avroSchema, change)),
    ),
  )

await compareWriters(avro, {
  'Nullable unions, as Spark writes': withSchema(makeNullable),
  'Another field order': withSchema(({ fields }) => fields.reverse()),
  'An added value that is null': withSchema(({ fields }) =>
    fields.push({ name: 'note', type: ['null', 'string'], default: null }),
  ),
})
