import { createRequire } from 'node:module'
import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { fromWire, toWire } from '@mrrc/core'
import { protobuf } from '@mrrc/protobuf'
import fc from 'fast-check'
import protobufjs from 'protobufjs'
import { expect, test } from 'vitest'
import { anyText, records } from '../../../tests/support/arbitraries.js'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'
import { testAgainstLibrary } from '../../../tests/support/library-agreement.js'
import { writeExplicitProtobuf } from '../../../tests/support/other-writers.js'
import { runWithSmallHeap } from '../../../tests/support/process.js'
import {
  decodeWithProblems,
  fixture,
  ids,
  join,
  LEADER,
  thrownBy,
  titled,
} from '../../../tests/support/records.js'

const schema = protobufjs.loadSync(createRequire(import.meta.url).resolve('@mrrc/protobuf/marc.proto'))
const type = schema.lookupType('mrrc.formats.protobuf.MarcRecord')

describeConformance(protobuf)
testCodecProperties(protobuf)

test('it writes the bytes that protobufjs does from marc.proto', () => {
  fc.assert(
    fc.property(
      records({
        value: fc.oneof(
          anyText,
          fc.nat(20_000).map((size) => 'x'.repeat(size)),
        ),
      }),
      (list) => {
        const wires = list.map((record) => toWire(record, ''))
        expect(
          Buffer.compare(
            protobuf.encode(list),
            join(...wires.map((wire) => type.encodeDelimited(wire).finish())),
          ),
        ).toBe(0)
        if (list[0])
          expect(Buffer.compare(protobuf.encodeRecord(list[0]), type.encode(wires[0]).finish())).toBe(0)
      },
    ),
  )
})

test('unknown fields of every wire type are skipped, at every level', () => {
  const unknown = '\x48\x96\x01\x51ABCDEFGH\x5a\x02hi\x65ABCD\x6b\x08\x01\x6c'
  const sized = (key, content) => key + String.fromCharCode(content.length) + content
  const field = sized('\x12', unknown + sized('\x22', `${unknown}\x12\x01x`) + sized('\x0a', '001'))
  const message = unknown + field + sized('\x0a', LEADER)
  const expected = { leader: LEADER, fields: [{ tag: '001', value: 'x' }] }
  expect(protobuf.decodeRecord(join(message))).toEqual(expected)
  expect(protobuf.decode(join(sized('', message)))).toEqual([expected])
})

const [one, two] = ['1', '2'].map((id) => protobuf.encode([titled(id, 'x'.repeat(200))]))

test.each([
  ['MALFORMED', two.with(0, two[0] - 9)],
  ['TRUNCATED', two.with(1, 0x7f)],
  ['LIMIT_EXCEEDED', join('\xff\xff\xff\xff\x07', two.subarray(2))],
  ['INVALID_ENCODING', two.with(-1, 0xff)],
])('%s costs one record', (code, bad) => {
  const { records: read, errors } = decodeWithProblems(protobuf, join(one, bad, two))
  expect([ids(read), errors.map((error) => error.code)]).toEqual([['1', '2'], [code]])
})

test('another format is refused', () => {
  expect(thrownBy(() => decodeWithProblems(protobuf, fixture('books.mrc'))).code).toBe('WRONG_FORMAT')
})

test('it works where eval is forbidden', () => {
  const source = `
    import { protobuf } from '@mrrc/protobuf'
    console.log(JSON.stringify(protobuf.decode(protobuf.encode(${JSON.stringify([titled('1'), titled('2', 'a\tb')])}))))`
  expect(JSON.parse(runWithSmallHeap(source, ['--disallow-code-generation-from-strings']).stdout)).toEqual([
    titled('1'),
    titled('2', 'a\tb'),
  ])
})

test('an unknown field is reported', () => {
  const warnings = []
  const message = join(protobuf.encodeRecord(titled('1')), '\x5a\x02hi')
  protobuf.decodeRecord(message, { onWarning: (warning) => warnings.push(warning.message) })
  expect(warnings).toEqual([expect.stringContaining('lacks (11)')])
})

const writers = [
  (wire) => type.encode(wire),
  (wire) => writeExplicitProtobuf(wire, protobufjs.Writer.create()),
]

testAgainstLibrary(
  protobuf,
  fc.tuple(fc.constantFrom(...writers), fc.constantFrom('', ' ')).map(([encode, controlIndicator]) => ({
    write: (record) => encode(toWire(record, controlIndicator)).finish(),
    read: (bytes) => fromWire(type.decode(bytes)),
  })),
)
