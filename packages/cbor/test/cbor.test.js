import { cbor, toDiagnostic } from '@mrrc/cbor'
import { fromWire, iso2709, toWire } from '@mrrc/core'
import { Encoder } from 'cbor-x'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, chunkSizes, damage, edits, records } from '../../../tests/support/arbitraries.js'
import { testAgainstLibrary } from '../../../tests/support/library-agreement.js'
import { canonicalOrder, writeCbor } from '../../../tests/support/other-writers.js'
import {
  chunked,
  decodeWithProblems,
  expectedRecords,
  field,
  fixture,
  ids,
  join,
  LEADER,
  latin1,
  outcomeOf,
  thrownBy,
  titled,
} from '../../../tests/support/records.js'

const library = new Encoder({ useRecords: false, variableMapSize: true, tagUint8Array: false })
const encodeItem = (item) => new Uint8Array(library.encode(item))

function wireOf(record) {
  const wire = toWire(record)
  for (const [index, each] of wire.fields.entries()) {
    const isControl = 'value' in record.fields[index]
    if (isControl) each.subfields[0].code = 'a'
    const { tag, indicator1, indicator2, subfields } = each
    const guess =
      tag.startsWith('00') &&
      indicator1 + indicator2 === '  ' &&
      subfields.length === 1 &&
      subfields[0].code === 'a'
    if (guess !== isControl) each.control = isControl
  }
  return wire
}

test('it writes the bytes that cbor-x does, and reads them back', () => {
  fc.assert(
    fc.property(fc.oneof(records(), records({ value: anyText })), (list) => {
      const bytes = cbor.encode(list)
      expect(bytes).toEqual(join(...list.map(wireOf).map(encodeItem)))
      expect(cbor.decode(bytes)).toEqual(list)
    }),
  )
})

test('records fresh from ISO 2709 give the same bytes as built ones', () => {
  expect(cbor.encode(iso2709.decode(fixture('scripts.mrc')))).toEqual(cbor.encode(expectedRecords('scripts')))
})

test('the key control marks only what the rule would guess wrong', () => {
  const record = {
    leader: LEADER,
    fields: [{ tag: '001', value: 'x' }, { tag: 'FMT', value: 'BK' }, field('009', '  ', 'ax')],
  }
  expect(library.decode(cbor.encodeRecord(record)).fields.map(({ control }) => control)).toEqual([
    undefined,
    true,
    false,
  ])
  expect(cbor.decodeRecord(cbor.encodeRecord(record))).toEqual(record)
})

test('damaged input gives the same result for any chunking', async () => {
  await fc.assert(
    fc.asyncProperty(records(), edits, chunkSizes, async (list, changes, sizes) => {
      const bytes = damage(cbor.encode(list), changes)
      expect(await outcomeOf(cbor, chunked(bytes, sizes))).toEqual(await outcomeOf(cbor, bytes))
    }),
    { numRuns: 600 },
  )
})

const [one, two] = ['1', '2'].map((id) => cbor.encodeRecord(titled(id)))

test.each([
  ['an array', join('\x82', one, two)],
  ['an array of indefinite length', join('\x9f', one, two, '\xff')],
  ['a self-described array', join('\xd9\xd9\xf7\x82', one, two)],
  ['a self-described sequence', cbor.encode([titled('1'), titled('2')], { selfDescribe: true })],
])('it reads %s', (_, bytes) => {
  expect(cbor.decode(bytes)).toEqual([titled('1'), titled('2')])
})

test('it reads other key orders, unknown keys and strings in chunks, and keeps U+FEFF', () => {
  const record = titled('1', `\ufeff${'x'.repeat(100)}`)
  const { leader, fields } = wireOf(record)
  expect(cbor.decodeRecord(encodeItem({ seen: [new Date(0), 1.5], fields, leader }))).toEqual(record)
  expect(
    cbor.decodeRecord(
      join(
        '\xbf\x66leader\x7f\x6c',
        LEADER.slice(0, 12),
        '\x6c',
        LEADER.slice(12),
        '\xff\x66fields\x9f\xff\xff',
      ),
    ),
  ).toEqual({ leader: LEADER, fields: [] })
})

test.each([
  ['INVALID_ENCODING', two.with(-1, 0xff)],
  ['MALFORMED', two.with(41, 0x1c)],
  ['MALFORMED', join('\xa3', two.subarray(1), '\x66fields\x80')],
  ['LIMIT_EXCEEDED', latin1('\xa1\x66fields\x9b\x7f\xff\xff\xff\xff\xff\xff\xff')],
  ['LIMIT_EXCEEDED', latin1(`\xa2\x61x${'\x81'.repeat(100)}\x60\x61y\x60`)],
])('%s costs one record (%#)', (code, bad) => {
  const { records: read, errors } = decodeWithProblems(cbor, join(one, bad, two))
  expect([ids(read), errors.map((error) => error.code)]).toEqual([['1', '2'], [code]])
})

test('an array that is cut between records is an error, and so is another format', () => {
  expect(thrownBy(() => cbor.decode(join('\x83', one, two))).code).toBe('TRUNCATED')
  expect(thrownBy(() => decodeWithProblems(cbor, fixture('books.mrc'))).code).toBe('WRONG_FORMAT')
})

test('diagnostic notation shows each item', () => {
  expect(toDiagnostic(cbor.encode([{ leader: LEADER, fields: [] }], { selfDescribe: true }))).toBe(
    `55799({"leader": "${LEADER}", "fields": []})`,
  )
  expect(
    toDiagnostic(latin1('\x9f\x20\xf9\x3c\x00\x42\x01\xff\xf6\xff\x1b\xff\xff\xff\xff\xff\xff\xff\xff')),
  ).toBe("[_ -1, 1.0, h'01ff', null],\n18446744073709551615")
})

test('a map whose count is too high never swallows records in silence', () => {
  const bytes = cbor.encode(['1', '2', '3', '4'].map((id) => titled(id)))
  bytes[0] += 1
  const { records, errors } = decodeWithProblems(cbor, bytes)
  expect(records.map((record) => record.value('001'))).toEqual(['4'])
  expect(errors).toMatchObject([{ code: 'MALFORMED', raw: { length: (bytes.length * 3) / 4 } }])
})

test("a field's unknown key is reported", () => {
  const { leader, fields } = wireOf(titled('1'))
  const warnings = []
  const item = encodeItem({ id: 7, leader, fields: [fields[0], { ...fields[1], indicator3: '4' }] })
  expect(cbor.decodeRecord(item, { onWarning: (warning) => warnings.push(warning) })).toEqual(titled('1'))
  expect(warnings).toMatchObject([{ code: 'INVALID_INDICATOR', tag: '245' }])
})

const KEYS = ['leader', 'fields', 'tag', 'indicator1', 'indicator2', 'subfields', 'code', 'value', 'control']

const styles = fc
  .tuple(fc.shuffledSubarray(KEYS, { minLength: KEYS.length }), fc.array(fc.boolean(), { minLength: 1 }))
  .map(([keys, indefinite]) => ({
    write(record) {
      let containers = 0
      return writeCbor(wireOf(record), encodeItem, {
        order: (left, right) => keys.indexOf(left) - keys.indexOf(right),
        isIndefinite: () => indefinite[containers++ % indefinite.length],
      })
    },
    read: (bytes) =>
      fromWire(
        library.decode(bytes),
        ({ tag, subfields }) => tag.startsWith('00') && subfields[0].code === 'a',
      ),
  }))

testAgainstLibrary(cbor, styles)

test('damaged input in any style gives the same result for any chunking', async () => {
  await fc.assert(
    fc.asyncProperty(records(), styles, edits, chunkSizes, async (list, { write }, changes, sizes) => {
      const sound = join(...list.map(write))
      expect(cbor.decode(sound)).toEqual(list)
      const bytes = damage(sound, changes)
      expect(await outcomeOf(cbor, chunked(bytes, sizes))).toEqual(await outcomeOf(cbor, bytes))
    }),
    { numRuns: 100 },
  )
})

test('in canonical order too, a malformed item costs one record', () => {
  const [first, bad, last] = ['1', '2', '3'].map((id) =>
    writeCbor(wireOf(titled(id)), encodeItem, { order: canonicalOrder }),
  )
  const { records: read, errors } = decodeWithProblems(cbor, join(first, bad.with(9, 0x1c), last))
  expect([ids(read), errors.length]).toEqual([['1', '3'], 1])
})
