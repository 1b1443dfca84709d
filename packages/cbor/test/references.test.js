import { cbor } from '@mrrc/cbor'
import { toWire } from '@mrrc/core'
import { Encoder, Tag } from 'cbor-x'
import { expect, test } from 'vitest'
import {
  allFixtureRecords,
  chunked,
  content,
  gather,
  join,
  outcomeOf,
  titled,
} from '../../../tests/support/records.js'

const records = allFixtureRecords().slice(0, 12)
const wires = records.map((record) => toWire(record))
const plain = (item) => new Uint8Array(new Encoder({ useRecords: false }).encode(item))
const each = (encoder) => join(...wires.map((wire) => new Uint8Array(encoder.encode(wire))))

function read(bytes, limits) {
  const { options, errors } = gather()
  const found = cbor.decode(bytes, { ...options, ...limits })
  return { count: found.length, reasons: errors.map(({ reason }) => reason) }
}

test.each([
  ['one by one', () => each(new Encoder())],
  ['in an array', () => new Encoder().encode(wires)],
  ['in a stream that defines its keys once', () => each(new Encoder({ sequential: true }))],
  ['with shared values', () => new Encoder({ structuredClone: true }).encode(wires)],
])("cbor-x's records are read, %s", async (_, write) => {
  expect(await outcomeOf(cbor, chunked(write(), [1, 50]))).toEqual({
    records: content(records),
    problems: [],
  })
})

test.each([
  ['tag 51 ', () => new Encoder({ pack: true }).encode(wires)],
  ['tag 57344 ', () => new Encoder({ structures: [] }).encode(wires[0])],
  ['tag 25 ', () => plain({ leader: new Tag(0, 25), fields: [] })],
  ['tag 29 ', () => plain(new Tag({ leader: wires[0].leader, fields: [new Tag(0, 29)] }, 28))],
])('%sis named where it cannot be followed', (name, write) => {
  expect(read(write()).reasons[0]).toContain(name)
})

test('values that double at each step are refused, and the next record is kept', () => {
  const steps = Array.from({ length: 60 }, (_, at) => new Tag([new Tag(at, 29), new Tag(at, 29)], 28))
  const bomb = plain({ ...wires[0], more: [new Tag('text', 28), ...steps] })
  const { count, reasons } = read(join(bomb, plain(wires[1])), { maxRecordBytes: 2 ** 20 })
  expect([count, reasons]).toEqual([1, [expect.stringContaining('maxRecordBytes')]])
})

test('a record cannot be repeated without bound', () => {
  const large = toWire(titled('x'.repeat(9000)))
  const bytes = plain([new Tag(large, 28), ...Array(1000).fill(new Tag(0, 29))])
  const { count, reasons } = read(bytes, { maxRecordBytes: 2 ** 20 })
  expect(count).toBeLessThan(600)
  expect(reasons[0]).toContain('256 times')
})

test('after a lost record, a reference is not given the wrong value', () => {
  const { leader } = wires[0]
  const lost = { leader: new Tag(9, 29), fields: new Tag([], 28) }
  const later = [new Tag([], 28), new Tag(0, 29)].map((fields) => ({ leader, fields }))
  expect(read(plain([lost, ...later]))).toMatchObject({ count: 1, reasons: { length: 2 } })
})
