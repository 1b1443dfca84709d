import { avro } from '@mrrc/avro'
import { cbor } from '@mrrc/cbor'
import { protobuf } from '@mrrc/protobuf'
import { expect, test } from 'vitest'
import { runWithSmallHeap, scratch } from '../support/process.js'
import { field, LEADER, titled } from '../support/records.js'

test('bad text and huge counts give MarcError in a small heap, and real U+FFFD and U+FEFF survive', () => {
  const { stdout, stderr } = runWithSmallHeap(String.raw`
    import { avro, avroSchema } from '@mrrc/avro'
    import { cbor } from '@mrrc/cbor'
    import { protobuf } from '@mrrc/protobuf'
    const leader = '00000nam a2200000 i 4500'
    const record = (value) => ({ leader, fields: [{ tag: '001', value }] })
    const bytes = (text) => Buffer.from(text, 'latin1')
    const attempt = (action) => { try { action(); return 'accepted' } catch (error) { return error.name } }
    const huge = '\xfe\xff\xff\xff\xff\x0f'
    const nulls = JSON.parse(avroSchema)
    nulls.fields.unshift({ name: 'nulls', type: { type: 'array', items: 'null' } })
    const header = Buffer.from(avro.encode([])).toString('latin1')

    const outcomes = [
      () => avro.decodeRecord(bytes('\0' + huge)),
      () => avro.decodeRecord(bytes(huge), { writerSchema: nulls }),
      () => avro.decode(bytes(header + huge + '\x04\0\0' + header.slice(-16))),
      () => avro.decode(bytes(header + '\x02' + huge)),
      () => avro.decode(bytes('Obj\x01' + huge + huge)),
      () => cbor.decode(bytes('\xa2\x66leader\x60\x66fields\x9a\xff\xff\xff\xff')),
      () => cbor.decode(bytes('\x9b\x7f\xff\xff\xff\xff\xff\xff\xff')),
      () => protobuf.decode(bytes(huge)),
      () => protobuf.decodeRecord(bytes('\x12\xff\xff\xff\xff\x07')),
    ].map(attempt)
    for (const codec of [avro, cbor, protobuf]) {
      const damaged = Buffer.from(codec.encode([record('marker')]))
      damaged[damaged.indexOf('marker')] = 0xc0
      outcomes.push(attempt(() => codec.decode(damaged)), attempt(() => codec.encode([record('\udc00')])))
      for (const value of ['\ufeff\ufffd' + 'x'.repeat(99), '\ufeff\ufffd\t' + 'x'.repeat(99)]) {
        if (codec.decode(codec.encode([record(value)]))[0].value('001') !== value) outcomes.push('changed')
      }
    }
    console.log(outcomes.join(' '))`)
  expect([stderr, stdout.trim().split(' ')]).toEqual(['', Array(15).fill('MarcError')])
})

test.each([
  ['avro', avro, 600_000],
  ['cbor', cbor, 700_000],
  ['protobuf', protobuf, 1_000_000],
])('%s refuses a record of too many parts before building it, and keeps the next', (name, codec, count) => {
  const huge = {
    leader: LEADER,
    fields: [{ ...field('500', '  '), subfields: Array(count).fill({ code: 'a', value: 'x' }) }],
  }
  const path = scratch()('huge', codec.encode([huge, titled('2')], { maxRecordParts: Infinity }))
  const { stdout, stderr } = runWithSmallHeap(`
    import { readFileSync } from 'node:fs'
    import { ${name} as codec } from '@mrrc/${name}'
    const onError = ({ code }) => console.log(code)
    console.log(codec.decode(readFileSync(${JSON.stringify(path)}), { onError }).length)`)
  expect([stderr, stdout]).toEqual(['', 'LIMIT_EXCEEDED\n1\n'])
})
