import { cbor } from '@mrrc/cbor'
import { fromWire, toWire } from '@mrrc/core'
import { Encoder } from 'cbor-x'
import { benchmarkCodec, compareWriters } from '../../../benchmarks/src/codec-bench.js'
import { canonicalOrder, writeCbor } from '../../../tests/support/other-writers.js'

const library = new Encoder({ useRecords: false, variableMapSize: true, tagUint8Array: false })

await benchmarkCodec(cbor, {
  bare: {
    name: 'cbor-x',
    prepare: (records) => records.map((record) => toWire(record)),
    encode: (wires) => wires.map((wire) => library.encode(wire)),
    decode: (messages) =>
      messages.reduce((fields, message) => fields + library.decode(message).fields.length, 0),
    toRecord: (message) => fromWire(library.decode(message), ({ tag }) => tag.startsWith('00')),
  },
})

const encode = (value) => library.encode(value)
const inStyle = (style) => (records) =>
  Buffer.concat(records.map((record) => writeCbor(library.decode(cbor.encodeRecord(record)), encode, style)))

await compareWriters(cbor, {
  'Canonical key order': inStyle({ order: canonicalOrder }),
  'Indefinite lengths': inStyle({ isIndefinite: () => true }),
})
