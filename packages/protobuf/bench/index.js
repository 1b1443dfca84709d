import { toWire } from '@mrrc/core'
import { protobuf } from '@mrrc/protobuf'
import protobufjs from 'protobufjs'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'

const type = protobufjs.loadSync('marc.proto').lookupType('MarcRecord')

await benchmarkCodec(protobuf, {
  bare: {
    name: 'protobufjs',
    prepare: (records) => records.map((record) => toWire(record, '')),
    encode: (wires) => wires.map((wire) => type.encode(wire).finish()),
    decode: (messages) =>
      messages.reduce((fields, message) => fields + type.decode(message).fields.length, 0),
  },
})
