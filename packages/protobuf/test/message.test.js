import { protobuf } from '@mrrc/protobuf'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { records } from '../../../tests/support/arbitraries.js'
import { mrrc, runWithSmallHeap } from '../../../tests/support/process.js'
import {
  chunked,
  collect,
  content,
  decodeWithProblems,
  gather,
  ids,
  join,
  LEADER,
  textOf,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'

const record = titled('1')
const bare = protobuf.encodeRecord(record)
const JSON_FRAMING = { framing: 'json' }

test.each([[{ schemaId: 7 }], [{ schemaId: 2 ** 31 - 1, messageIndexes: [70, 0] }], [JSON_FRAMING]])(
  'any record comes back from %j',
  (options) => {
    fc.assert(
      fc.property(records(), (list) => {
        const back = list.map((each) => protobuf.decodeRecord(protobuf.encodeRecord(each, options), options))
        expect(content(back)).toEqual(content(list))
      }),
    )
  },
)

test.each([
  [undefined, '\0'],
  [[2], '\x02\x04'],
  [[0, 64], '\x04\0\x80\x01'],
])("Confluent's header for the indexes %j", (messageIndexes, written) => {
  expect(protobuf.encodeRecord(record, { schemaId: 258, messageIndexes })).toEqual(
    join('\0\0\0\x01\x02', written, bare),
  )
})

test('the first message may be named in full, and any id is taken if none is given', () => {
  expect(protobuf.decodeRecord(join('\0\0\0\0\x09\x02\0', bare), { framing: 'confluent' })).toEqual(record)
})

test.each([
  ['expected Confluent framing', bare],
  ['expected Confluent framing', join('\0\0\0\0\x07')],
  ['expected schema id 7, found 8', join('\0\0\0\0\x08\0', bare)],
  ['found [1]', join('\0\0\0\0\x07\x02\x02', bare)],
  ['message indexes after', join('\0\0\0\0\x07\x06\0')],
  ['message indexes after', join('\0\0\0\0\x07\x01', bare)],
])('a wrong header: %s', (reason, message) => {
  expect(thrownBy(() => protobuf.decodeRecord(message, { schemaId: 7 }))).toMatchObject({
    code: 'WRONG_FORMAT',
    reason: expect.stringContaining(reason),
  })
})

test.each([
  { framing: 'single-object' },
  { schemaId: -1 },
  { schemaId: '7' },
  { framing: 'bare', schemaId: 0 },
  { framing: 'json', schemaId: 7 },
  { messageIndexes: [1] },
  { schemaId: 7, messageIndexes: [] },
  { schemaId: 7, messageIndexes: [0.5] },
])('%j is refused', (options) => {
  expect(() => protobuf.encodeRecord(record, options)).toThrow(TypeError)
  expect(() => protobuf.decodeRecord(bare, options)).toThrow(TypeError)
  expect(() => protobuf.encode([record], options)).toThrow(TypeError)
})

test('writing Confluent framing needs an id', () => {
  expect(() => protobuf.encodeRecord(record, { framing: 'confluent' })).toThrow('needs a schemaId')
})

test('ProtoJSON leaves out what is empty', () => {
  const control = { leader: LEADER, fields: [{ tag: '001', value: 'x' }] }
  expect(JSON.parse(textOf(protobuf.encodeRecord(control, JSON_FRAMING)))).toEqual({
    leader: LEADER,
    fields: [{ tag: '001', subfields: [{ value: 'x' }] }],
  })
})

test('unknown keys in ProtoJSON are reported at every level', () => {
  const { options, warnings } = gather(JSON_FRAMING)
  const fields = [{ tag: '001', indicator1: null, shelf: 2, subfields: [{ value: 'x', script: 3 }] }]
  const read = protobuf.decodeRecord(utf8(JSON.stringify({ leader: LEADER, fields, owner: 1 })), options)
  expect(read.fields).toEqual([{ tag: '001', value: 'x' }])
  expect(warnings.map(({ message }) => /owner|shelf|script/.exec(message)[0])).toEqual([
    'owner',
    'shelf',
    'script',
  ])
})

test.each(['{', '[]', '{"leader":5}', '{"fields":[null]}', `{"leader":"","leader":"${LEADER}"}`])(
  '%s is not ProtoJSON',
  (text) => expect(thrownBy(() => protobuf.decodeRecord(utf8(text), JSON_FRAMING)).code).toBe('MALFORMED'),
)

test('ProtoJSON works where eval is forbidden', () => {
  const source = `
    import { protobuf } from '@mrrc/protobuf'
    const options = { framing: 'json' }
    console.log(JSON.stringify(protobuf.decodeRecord(protobuf.encodeRecord(${JSON.stringify(record)}, options), options)))`
  expect(JSON.parse(runWithSmallHeap(source, ['--disallow-code-generation-from-strings']).stdout)).toEqual(
    record,
  )
})

test('of a repeated scalar the last wins, with a warning', () => {
  const leader = LEADER.replace('nam', 'cam')
  const { options, warnings } = gather()
  expect(protobuf.decodeRecord(join(bare, '\x0a\x18', leader), options)).toEqual({ ...record, leader })
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('kept the last')])
})

test('a file may be one message without a length', async () => {
  expect(await collect(protobuf.read(chunked(bare, [1])))).toEqual([record])
  expect(mrrc(['convert', '-', '--to', 'protobuf'], { input: bare }).bytes).toEqual(protobuf.encode([record]))
})

test('a file that only lacks its first length is still a stream', () => {
  const { records: read, errors } = decodeWithProblems(
    protobuf,
    join(bare, protobuf.encode([titled('2'), titled('3')])),
  )
  expect([ids(read), errors.length]).toEqual([['2', '3'], 1])
})

test('--framing writes a lone message, which has no room for a second record', () => {
  const convert = (list) =>
    mrrc(['convert', '-', '--to', 'protobuf', '--framing', 'bare'], { input: protobuf.encode(list) })
  expect(convert([record])).toMatchObject({ status: 0, bytes: bare })
  expect(convert([record, record])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('only one record'),
  })
})
