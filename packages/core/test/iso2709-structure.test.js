import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { rawRecord } from '../../../tests/support/plain-iso2709.js'
import {
  decodeWithProblems,
  field,
  gather,
  ids,
  LEADER,
  latin1,
  textOf,
  thrownBy,
  titled,
} from '../../../tests/support/records.js'

const THREE_INDICATORS = '00000nam0a32000001  4500'
const read = (text, options) => decodeWithProblems(iso2709, latin1(text), options)
const numbered = (id) => rawRecord([['001', id]])

test('unused third indicators get one warning, and a used one is an error', () => {
  const record = (head) =>
    rawRecord(
      [
        ['001', '000\x1fa1'],
        ['245', `${head}\x1faTitle`],
      ],
      THREE_INDICATORS,
    )
  const { records, warnings, errors } = read(record('100') + record('107'))
  expect(records.map(({ fields }) => fields)).toEqual([
    [field('001', '00', 'a1'), field('245', '10', 'aTitle')],
  ])
  expect(warnings).toMatchObject([{ code: 'INVALID_INDICATOR', recordNumber: 1 }])
  expect(errors).toMatchObject([{ code: 'INVALID_INDICATOR', tag: '245' }])
})

test.each(['10\xe2\x80\x8e', '\xef\xbb\xbf10', '10  ', '10\r\n'])('%j gives two indicators', (head) => {
  const { records, warnings } = read(rawRecord([['245', `${head}\x1faTitle`]]))
  expect(records[0].fields).toEqual([field('245', '10', 'aTitle')])
  expect(warnings).toMatchObject([{ code: 'STRAY_DATA', tag: '245' }])
})

test.each(['.', '?\r\n', '\xef\xbf\xbd'])('%j may stand for each terminator', (standIn) => {
  const { records, warnings } = read((numbered('1') + numbered('2')).replaceAll('\x1d', standIn))
  expect(ids(records)).toEqual(['1', '2'])
  expect(warnings.map(({ code }) => code)).toEqual(['MISSING_TERMINATOR', 'MISSING_TERMINATOR'])
})

test.each([
  ['cut after its directory', numbered('2').slice(0, 37)],
  ['without a directory', `${LEADER}\x1eSome text\x1e\x1d`],
  ['with text for a directory', `${LEADER}Twelve bytes\x1eSome text\x1e\x1d`],
])('a record %s is rejected in every mode, with no advice', (_, text) => {
  for (const strictness of ['normal', 'lenient']) {
    const { records, errors } = read(numbered('1') + text, { strictness })
    expect(ids(records)).toEqual(['1'])
    expect(errors).toMatchObject([{ reason: expect.not.stringContaining('lenient') }])
  }
})

test('MAB2 is refused by name', () => {
  const bytes = latin1('00034nM2.01200024      h001 1234\x1e\x1d')
  expect(thrownBy(() => iso2709.decode(bytes, { strictness: 'lenient' })).message).toContain('MAB2')
})

test('a record of too many parts costs only itself', () => {
  const huge = rawRecord([['500', `  ${'\x1fa'.repeat(250_000)}`]])
  const { records, errors } = read(numbered('1') + huge + numbered('3'))
  expect([ids(records), errors.map(({ code }) => code)]).toEqual([['1', '3'], ['LIMIT_EXCEEDED']])
})

test.each([
  ['00000nam a3300000 i 3400', '4500', 2],
  ['00000nam a  00000 i 4500', '4500', 1],
  ['00000nam a2200000 i 45e0', '45e0', 0],
])('%j is written with the true digits', (leader, entryMap, warningCount) => {
  const stored = iso2709.decode(latin1(rawRecord([['001', '1']], leader)))[0]
  for (const record of [stored, { ...titled('1'), leader }]) {
    const { options, warnings } = gather()
    const text = textOf(iso2709.encode([record], options))
    expect([text.slice(10, 12), text.slice(20, 24), warnings.length]).toEqual(['22', entryMap, warningCount])
  }
})
