import { iso2709 } from '@mrrc/core'
import { RecordAssembler, wordsOf } from '@mrrc/core/tools'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chunkSizes, damage, edits, records } from '../../../tests/support/arbitraries.js'
import { plainEncode } from '../../../tests/support/plain-iso2709.js'
import { runWithSmallHeap } from '../../../tests/support/process.js'
import {
  chunked,
  content,
  decodeWithProblems,
  expectedRecords,
  FIXTURE_NAMES,
  field,
  fixture,
  fixturePath,
  gather,
  join,
  LEADER,
  outcomeOf,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'

test.each(FIXTURE_NAMES)('the %s fixtures read as expected in both encodings', (name) => {
  const strict = { strictness: 'strict' }
  expect(iso2709.decode(fixture(`${name}.mrc`), strict)).toEqual(expectedRecords(name))
  expect(content(iso2709.decode(fixture(`${name}.marc8.mrc`), strict))).toEqual(
    content(expectedRecords(name)),
  )
  expect(iso2709.encode(expectedRecords(name))).toEqual(fixture(`${name}.mrc`))

  const marc8 = iso2709.encode(expectedRecords(name), { encoding: 'marc8' })
  expect(marc8[9]).toBe(0x20)
  expect(iso2709.encode(iso2709.decode(marc8, strict))).toEqual(fixture(`${name}.mrc`))
})

test('any records are written as the plain model writes them, and read back', () => {
  fc.assert(
    fc.property(records(), (list) => {
      const bytes = plainEncode(list)
      expect(iso2709.encode(list)).toEqual(bytes)
      expect(iso2709.encode(iso2709.decode(bytes))).toEqual(bytes)
      const { records: read, warnings } = decodeWithProblems(iso2709, bytes)
      expect([content(read), warnings]).toEqual([content(list), []])
    }),
  )
})

test('values read from the bytes are those of the built fields, and follow an edit', () => {
  const query = fc.tuple(
    fc.constantFrom('001', '008', 'FMT', '245', '650', '590', '009'),
    fc.constantFrom(undefined, 'a', 'b', ' ', '$', '', 'ab', '\x1f'),
  )
  fc.assert(
    fc.property(records(), query, (list, [tag, code]) => {
      for (const [index, record] of iso2709.decode(plainEncode(list)).entries()) {
        const expected = list[index].fields
          .filter((each) => each.tag === tag)
          .flatMap((each) => each.subfields ?? [{ value: each.value }])
          .filter((each) => code === undefined || each.code === code)
          .map(({ value }) => value)
        expect([record.values(tag, code), record.value(tag, code)]).toEqual([expected, expected[0]])
        const subfields = record.get(tag)?.subfields
        subfields?.unshift({ code: code ?? 'a', value: 'new' })
        expect(record.values(tag, code)).toEqual(subfields ? ['new', ...expected] : expected)
      }
    }),
    { numRuns: 500 },
  )
})

test('a record edited through get is written as the plain model writes it', () => {
  fc.assert(
    fc.property(records(), fc.subarray(['001', '100', '245', '999', 'FMT']), (list, tags) => {
      const read = iso2709.decode(plainEncode(list))
      const edit = (found) =>
        found?.subfields
          ? found.subfields.push({ code: 'x', value: 'é' })
          : found && Object.assign(found, { value: 'new' })
      for (const tag of tags) {
        for (const record of read) edit(record.get(tag))
        for (const record of list) edit(record.fields.find((each) => each.tag === tag))
      }
      expect(iso2709.encode(read)).toEqual(plainEncode(list))
    }),
  )
})

test('damaged input gives the same records and problems for any chunking', async () => {
  await fc.assert(
    fc.asyncProperty(
      records(),
      edits,
      chunkSizes,
      fc.constantFrom('normal', 'lenient'),
      async (list, changes, sizes, strictness) => {
        const bytes = damage(plainEncode(list), changes)
        expect(await outcomeOf(iso2709, chunked(bytes, sizes), { strictness })).toEqual(
          await outcomeOf(iso2709, bytes, { strictness }),
        )
      },
    ),
    { numRuns: 600 },
  )
})

test('records do not change when the caller reuses the input', () => {
  const bytes = fixture('books.mrc')
  const read = iso2709.decode(bytes)
  bytes.fill(0)
  expect(read).toEqual(expectedRecords('books'))
})

test('it reads the same without WebAssembly or Node built-ins', () => {
  const { stdout } = runWithSmallHeap(`
    import { readFileSync } from 'node:fs'
    delete globalThis.WebAssembly
    delete process.getBuiltinModule
    const { iso2709 } = await import('@mrrc/core')
    console.log(JSON.stringify(iso2709.decode(readFileSync(${JSON.stringify(fixturePath('scripts.mrc'))}))))`)
  expect(JSON.parse(stdout)).toEqual(expectedRecords('scripts'))
})

test.each([
  ['FIELD_TOO_LONG', [field('505', '  ', `a${'é'.repeat(4998)}`)]],
  ['RECORD_TOO_LONG', Array(12).fill(field('505', '  ', `a${'x'.repeat(9000)}`))],
  ['UNWRITABLE_CHARACTER', [field('500', '  ', 'aa\x1fb')]],
  ['UNWRITABLE_CHARACTER', [{ tag: '001', value: 'a\x1d' }]],
])('%s costs one record on writing, even under lenient', (code, fields) => {
  const { options, errors } = gather({ strictness: 'lenient' })
  const bytes = iso2709.encode([titled('1'), { leader: LEADER, fields }, titled('3')], options)
  expect(bytes).toEqual(plainEncode([titled('1'), titled('3')]))
  expect(errors).toMatchObject([{ code, recordNumber: 2 }])
})

test('oversize writes capped numbers, which read back with a warning', () => {
  const record = { leader: LEADER, fields: Array(11).fill(field('505', '  ', `a${'x'.repeat(12_000)}`)) }
  const bytes = iso2709.encode([record], { oversize: true })
  expect(bytes).toEqual(plainEncode([record]))
  const { records: read, warnings } = decodeWithProblems(iso2709, bytes)
  expect([content(read), warnings[0].code]).toEqual([content([record]), 'FIELD_TOO_LONG'])
})

test('a field that would read back in another shape is reported', () => {
  const record = { leader: LEADER, fields: [{ tag: '245', value: 'text' }, field('009', '  ')] }
  const { options, warnings } = gather()
  iso2709.encode([record], options)
  expect(warnings.map(({ code, tag }) => `${code} ${tag}`)).toEqual([
    'AMBIGUOUS_FIELD 245',
    'AMBIGUOUS_FIELD 009',
  ])
})

test('the assembler builds ordinary records and declines the rest', () => {
  const assemble = (value) => {
    const source = utf8(`${LEADER}245${value}`)
    const words = wordsOf(source)
    const assembler = new RecordAssembler()
    assembler.begin()
    assembler.leader(words, 0)
    assembler.dataField(words, 24, 0x31, 0x30)
    assembler.subfield(0x61)
    assembler.text(words, 27, source.length)
    return assembler.finish()
  }
  expect(assemble('Étude')).toEqual({ leader: LEADER, fields: [field('245', '10', 'aÉtude')] })
  expect(['a\x1fb', 'long \x1fbx', 'x'.repeat(10_000)].map(assemble)).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})

test('wrong arguments raise TypeError', () => {
  const calls = [
    () => iso2709.decode('text'),
    () => iso2709.read(42),
    () => iso2709.encode(titled('1')),
    () => iso2709.decode(new Uint8Array(), { strictness: 'loose' }),
    () => iso2709.decode(new Uint8Array(), { encoding: 'klingon' }),
    () => iso2709.decode(new Uint8Array(), { maxRecordBytes: -1 }),
    () => iso2709.encode([], { encoding: 'latin1' }),
  ]
  for (const call of calls) expect(thrownBy(call)).toBeInstanceOf(TypeError)
})

test('spaces before the rest of a record are padding, wherever a chunk ends', async () => {
  const good = iso2709.encode([titled('a')])
  const bytes = join(good, '  rest\x1e\x1d', good)
  for (const source of [bytes, chunked(bytes, [1])]) {
    const { records, problems } = await outcomeOf(iso2709, source)
    expect(records).toHaveLength(2)
    expect(problems).toEqual([expect.stringContaining(`INVALID_LEADER record 2, byte ${good.length + 2}:`)])
  }
})
