import { mrk } from '@mrrc/mrk'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  chunked,
  content,
  decodeWithProblems,
  field,
  ids,
  LEADER,
  latin1,
  outcomeOf,
  textOf,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'

const MARC8_LEADER = '00000nam  2200000 i 4500'
const RECORDS = [titled('1', 'Café au lait'), titled('2')]
const FILE = textOf(mrk.encode(RECORDS))
const note = (text, leader = MARC8_LEADER) => `=LDR  ${leader}\n=500  \\\\$a${text}\n\n`

test('writes what MarcEdit does', () => {
  const fields = [{ tag: '001', value: 'a b ' }, field('020', ' 1', 'c$5 {x} \\')]
  expect(textOf(mrk.encode([{ leader: LEADER, fields }]))).toBe(
    `=LDR  ${LEADER}\n=001  a\\b\\\n=020  \\1$c{dollar}5 {lcub}x{rcub} {bsol}\n\n`,
  )
})

test('keeps any tag, indicator, code and shape of field', () => {
  const ascii = fc.oneof(
    fc.nat(127).map((point) => String.fromCharCode(point)),
    fc.constantFrom(...' $\\{}=&'),
  )
  const tag = fc.oneof(
    fc.constantFrom('LDR', '000', '001', '008', '245', 'FMT', '00A'),
    fc.string({ unit: ascii, minLength: 3, maxLength: 3 }),
  )
  const pieces = fc.constantFrom(
    '{acute}',
    '{control}',
    '&#x41;',
    '#x41;',
    '\x1b(N',
    'e\u0301',
    `=LDR  ${LEADER}`,
  )
  const value = fc.string({ unit: fc.oneof(ascii, pieces), maxLength: 4 })
  const subfields = fc.array(fc.record({ code: ascii, value }), { maxLength: 2 })
  const fields = fc.array(
    fc.oneof(fc.record({ tag, value }), fc.record({ tag, ind1: ascii, ind2: ascii, subfields })),
  )
  const leader = fc.oneof(
    fc.constantFrom(LEADER, MARC8_LEADER),
    fc.string({ unit: ascii, minLength: 24, maxLength: 24 }),
  )
  fc.assert(
    fc.property(fc.record({ leader, fields }), (record) => {
      const { records, warnings, errors } = decodeWithProblems(mrk, mrk.encode([record]))
      expect([...warnings, ...errors]).toEqual([])
      expect({ ...records[0] }).toEqual(record)
    }),
    { numRuns: 1000 },
  )
})

test.each([
  ['Caf{acute}e {eacute} {E2}e', 'Café é é'],
  ['{Lstrok}ó{U+0064}{acute}z', 'Łódź'],
  ['{esc}(NmIR{U+2014}MIR{esc}{latin}!', 'Мир—мир!'],
  ['H{esc}b2{esc}sO &#x4E2D;', 'H₂O 中'],
  ['{ZHcy}{Ubrevecy}{ucy}{frac12}', 'ЖЎу½'],
  ['e\u0301 {dollar}{U+1F600}', 'e\u0301 $😀'],
  ['{zilch} {U+D800} {a \\', '{zilch} {U+D800} {a \\'],
])('reads %s', (written, value) => {
  expect(mrk.decodeRecord(utf8(note(written))).value('500', 'a')).toBe(value)
})

test('reads MARC-8 bytes by the leader or by the option, and a named code page', () => {
  for (const record of [
    mrk.decodeRecord(latin1(note('Caf\xe2e'))),
    mrk.decodeRecord(latin1(note('Caf\xe2e', LEADER)), { encoding: 'marc8' }),
    mrk.decodeRecord(latin1(note('Caf\xe9', LEADER)), { encoding: 'windows-1252' }),
  ]) {
    expect([record.leader, record.value('500', 'a')]).toEqual([LEADER, 'Café'])
  }
})

test.each([
  ['CRLF', FILE.replaceAll('\n', '\r\n'), 0],
  ['CR', FILE.replaceAll('\n', '\r'), 0],
  ['double spacing', `\n${FILE.replaceAll('\n', '\r\r\n')}\x1a`, 0],
  ['no blank line between records', FILE.replace('\n\n', '\n'), 0],
  ['=000 and backslashes', FILE.replaceAll(`LDR  ${LEADER}`, `000  ${LEADER.replaceAll(' ', '\\')}`), 0],
  ['one space', FILE.replace(/^(=...) /gm, '$1'), 0],
  ['joined files', FILE.replaceAll('=LDR', '\ufeff=LDR'), 0],
  ['files joined in mid-line', FILE.replace('\n\n', '\ufeff'), 1],
  ['a wrapped line', FILE.replace(' au', '\n  au'), 1],
  ['a blank line inside a record', FILE.replace('=245', '\n=245'), 1],
  ['spaces after every line', FILE.replaceAll('\n', '  \n'), 2],
  ['a title above', `Export\n\n${FILE}`, 1],
])('reads %s', async (_, text, warningCount) => {
  for (const size of [1, 1000]) {
    const { records, problems } = await outcomeOf(mrk, chunked(utf8(text), [size]))
    expect(records).toEqual(content(RECORDS))
    expect(problems).toHaveLength(warningCount)
  }
})

test('puts back the blanks that an editor trimmed', () => {
  const { records, warnings } = decodeWithProblems(
    mrk,
    utf8(`=LDR  ${LEADER.slice(0, 23)}\n=008  24 eng\n\n`),
  )
  expect([records[0].leader.slice(20), records[0].value('008')]).toEqual(['450 ', '24 eng'.padEnd(40)])
  expect(warnings.map(({ line }) => line)).toEqual([1, 2])
})

test.each(['\n', '\r\n', '\r'])('an error gives the line and costs one record, with %j', (lineEnd) => {
  const { records, errors } = decodeWithProblems(
    mrk,
    utf8(FILE.replace('=245', '=24').replaceAll('\n', lineEnd)),
  )
  expect(ids(records)).toEqual(['2'])
  expect(errors).toMatchObject([{ code: 'INVALID_TAG', line: 3 }])
})

test('a record without a leader is not merged into the one above', () => {
  const { records, errors } = decodeWithProblems(mrk, utf8(`${FILE}=001  3\n\n`))
  expect(content(records)).toEqual(content(RECORDS))
  expect(errors).toMatchObject([{ code: 'INVALID_LEADER', line: 9 }])
})

test('a cut inside a line is always reported, and under strict it is an error', () => {
  const bytes = utf8(FILE)
  for (let length = 1; length < bytes.length; length++) {
    const cut = bytes.subarray(0, length)
    if (textOf(cut).endsWith('\n')) continue
    expect(() => mrk.decode(cut, { strictness: 'strict' })).toThrow()
    expect(() => mrk.decode(cut, { onWarning: ({ message }) => expect.fail(message) })).toThrow()
  }
})

test('other text is the wrong format, and a record without end is refused', () => {
  expect(thrownBy(() => mrk.decode(utf8('Dear reader,\n'))).code).toBe('WRONG_FORMAT')
  expect(thrownBy(() => mrk.decode(utf8(note('x'.repeat(18 * 2 ** 20))))).code).toBe('LIMIT_EXCEEDED')
})
