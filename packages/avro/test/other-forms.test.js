import { avro, avroJson, avroSchema } from '@mrrc/avro'
import { MarcRecord, toWire } from '@mrrc/core'
import avsc from 'avsc'
import { expect, test } from 'vitest'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'
import { content, gather, join } from '../../../tests/support/records.js'

const record = new MarcRecord().add({ tag: '001', value: 'bk1' })
const long = (value) => avsc.Type.forSchema('long').toBuffer(value)
const sized = (bytes) => join(long(bytes.length), bytes)

function zstandardFile(frame) {
  const sync = 's'.repeat(16)
  const metadata = ['avro.schema', avroSchema, 'avro.codec', 'zstandard'].map(sized)
  return join('Obj\x01', long(2), ...metadata, long(0), sync, long(1), sized(frame), sync)
}

/** A frame that states no size and asks for a window of 1 GiB. */
const streamed = (...blocks) => join('\x28\xb5\x2f\xfd\x00\xa0', ...blocks)
function blockHead(size, kind, isLast) {
  const head = Buffer.alloc(3)
  head.writeUIntLE(size * 8 + kind * 2 + Number(isLast), 0, 3)
  return head
}

test('Zstandard frames that state no size are read, as Java writes them', () => {
  const datum = avro.encodeRecord(record)
  const frames = [datum.subarray(0, 20), datum.subarray(20)].map((part) =>
    streamed(blockHead(part.length, 0, true), part),
  )
  expect(content(avro.decode(zstandardFile(join(...frames))))).toEqual(content([record]))
})

const runs = (count) =>
  Array.from({ length: count }, (_, at) => join(blockHead(2 ** 17, 1, at === count - 1), 'x'))
test.each([
  ['states too much', join('\x28\xb5\x2f\xfd\xa0\0\0\0\x7f', ...runs(1))],
  ['holds too much', streamed(...runs(20))],
  ['would take too long', streamed(...runs(5000))],
])('a Zstandard frame that %s is refused', (_, frame) => {
  const { options, errors } = gather()
  avro.decode(zstandardFile(frame), { ...options, maxBlockBytes: 2 ** 20 })
  expect(errors.map(({ code }) => code)).toEqual(['LIMIT_EXCEEDED'])
})

test('a data field 001 stays one in our own file, and elsewhere is taken for CBOR with a warning', () => {
  const odd = new MarcRecord().add({
    tag: '001',
    ind1: ' ',
    ind2: ' ',
    subfields: [{ code: 'a', value: 'bk1' }],
  })
  expect(content(avro.decode(avro.encode([odd])))).toEqual(content([odd]))
  const { options, warnings } = gather()
  expect(content([avro.decodeRecord(avro.encodeRecord(odd), options)])).toEqual(content([record]))
  expect(warnings).toHaveLength(1)
})

testCodecProperties(avroJson, { numRuns: 100 })

test('indented JSON is read, and a damaged record costs only itself', () => {
  const text = JSON.stringify(toWire(record), null, 2)
  const { options, errors } = gather()
  const found = avroJson.decode(Buffer.from([text, text.slice(0, 70), text].join('\n')), options)
  expect([content(found), errors.length]).toEqual([content([record, record]), 1])
})
