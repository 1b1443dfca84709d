import { cbor } from '@mrrc/cbor'
import { toWire } from '@mrrc/core'
import { Encoder } from 'cbor-x'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'

const library = new Encoder({ useRecords: false, variableMapSize: true, tagUint8Array: false })

await benchmarkCodec(cbor, {
  bare: {
    name: 'cbor-x',
    prepare: (records) => records.map((record) => toWire(record)),
    encode: (wires) => wires.map((wire) => library.encode(wire)),
    decode: (messages) =>
      messages.reduce((fields, message) => fields + library.decode(message).fields.length, 0),
  },
})
