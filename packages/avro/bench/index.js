import { avro, avroSchema } from '@mrrc/avro'
import { toWire } from '@mrrc/core'
import avsc from 'avsc'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'

const type = avsc.Type.forSchema(JSON.parse(avroSchema))

await benchmarkCodec(avro, {
  bare: {
    name: 'avsc',
    prepare: (records) => records.map((record) => toWire(record)),
    encode: (wires) => wires.map((wire) => type.toBuffer(wire)),
    decode: (messages) =>
      messages.reduce((fields, message) => fields + type.fromBuffer(message).fields.length, 0),
  },
})
