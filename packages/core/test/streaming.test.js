import { Readable } from 'node:stream'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { plainEncode } from '../../../tests/support/plain-iso2709.js'
import {
  chunked,
  collect,
  decodeWithProblems,
  ids,
  join,
  latin1,
  thrownBy,
  titled,
} from '../../../tests/support/records.js'

const [one, two, three] = ['1', '2', '3'].map((id) => plainEncode([titled(id)]))
const file = join(one, two, three)
const badTwo = two.map((byte, at) => (at === two.length - 5 ? 0xff : byte))

test.each([
  ['bytes', () => file],
  ['an ArrayBuffer', () => file.slice().buffer],
  ['a Blob', () => new Blob([file])],
  ['a Node stream', () => Readable.from(chunked(file, [7]))],
  ['a web stream', () => Readable.toWeb(Readable.from(chunked(file, [7])))],
])('read takes %s', async (_, source) => {
  expect(ids(await collect(iso2709.read(source())))).toEqual(['1', '2', '3'])
})

test('a bad record is reported with its place and bytes, and the rest are read', () => {
  const { records, errors } = decodeWithProblems(iso2709, join(one, badTwo, three))
  expect(ids(records)).toEqual(['1', '3'])
  const offset = one.length + two.length - 5
  expect(errors).toMatchObject([
    { code: 'INVALID_ENCODING', recordNumber: 2, controlNumber: '2', tag: '245', subfield: 'a', offset },
  ])
  expect(errors[0].message).toContain(`record 2 (001 2), field 245 $a, byte ${offset}: `)
  expect(errors[0].raw).toEqual(badTwo)
})

test('without onError, the records before a bad one come out, and then it throws', async () => {
  const seen = []
  const reading = (async () => {
    for await (const record of iso2709.read(join(one, badTwo, three))) seen.push(record)
  })()
  await expect(reading).rejects.toMatchObject({ name: 'MarcError', recordNumber: 2 })
  expect(ids(seen)).toEqual(['1'])
})

test('reading pulls no more than it needs, and closes the source when left', async () => {
  let pulled = 0
  let isClosed = false
  async function* endless() {
    try {
      for (; ; pulled++) yield one
    } finally {
      isClosed = true
    }
  }
  for await (const _ of iso2709.read(endless())) break
  expect([pulled, isClosed]).toEqual([0, true])

  const controller = new AbortController()
  const reading = (async () => {
    for await (const _ of iso2709.read(endless(), { signal: controller.signal })) controller.abort()
  })()
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' })
})

test('writing yields chunks before its source ends', async () => {
  function* endless() {
    for (;;) yield titled('1')
  }
  const { value } = await iso2709.write(endless())[Symbol.asyncIterator]().next()
  expect(value.subarray(0, one.length)).toEqual(one)
})

test('a stream cannot be read twice in silence', async () => {
  const records = iso2709.read(file)
  await collect(records.batches())
  await expect(collect(records)).rejects.toThrow(TypeError)
})

test('a record over the limit is skipped, and one that never ends stops the reading', async () => {
  const long = plainEncode([titled('2', 'x'.repeat(500))])
  const { records, errors } = decodeWithProblems(iso2709, join(one, long, three), { maxRecordBytes: 200 })
  expect([ids(records), errors[0].code]).toEqual([['1', '3'], 'LIMIT_EXCEEDED'])

  function* neverEnding() {
    yield two.subarray(0, -2)
    for (;;) yield latin1('x'.repeat(65_536))
  }
  await expect(collect(iso2709.read(neverEnding()))).rejects.toThrow(/maxRecordBytes/)
})

test('decodeRecord takes exactly one record', () => {
  expect([new Uint8Array(), file].map((bytes) => thrownBy(() => iso2709.decodeRecord(bytes)).code)).toEqual([
    'TRUNCATED',
    'MALFORMED',
  ])
})
