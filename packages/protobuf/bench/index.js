import { fromWire, toWire } from '@mrrc/core'
import { protobuf } from '@mrrc/protobuf'
import protobufjs from 'protobufjs'
import { benchmarkCodec, compareWriters } from '../../../benchmarks/src/codec-bench.js'
import { writeExplicitProtobuf } from '../../../tests/support/other-writers.js'

const type = protobufjs.loadSync('marc.proto').lookupType('MarcRecord')

await benchmarkCodec(protobuf, {
  bare: {
    name: 'protobufjs',
    prepare: (records) => records.map((record) => toWire(record, '')),
    encode: (wires) => wires.map((wire) => type.encode(wire).finish()),
    decode: (messages) =>
      messages.reduce((fields, message) => fields + type.decode(message).fields.length, 0),
    toRecord: (message) => fromWire(type.decode(message)),
  },
})

const delimited = (write) => (records) =>
  Buffer.concat(records.map((record) => write(toWire(record, '')).finish()))

await compareWriters(protobuf, {
  'By protobufjs': delimited((wire) => type.encodeDelimited(wire)),
  'Empty strings written out': delimited((wire) =>
    writeExplicitProtobuf(wire, protobufjs.Writer.create().fork()).ldelim(),
  ),
})
