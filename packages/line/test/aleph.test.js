import { readFileSync } from 'node:fs'
import { convertRecords } from '@mrrc/core/node'
import { aleph } from '@mrrc/line'
import { describe, expect, test } from 'vitest'
import { scratch } from '../../../tests/support/process.js'
import {
  content,
  decodeWithProblems,
  field,
  gather,
  ids,
  LEADER,
  textOf,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'

const LDR = 'LDR   L 00000nam^a2200000^i^4500'
const numbered = (number, ...lines) =>
  lines.map((line) => `${String(number).padStart(9, '0')} ${line}\n`).join('')
const sound = (number, ...lines) => numbered(number, LDR, `001   L ${number}`, ...lines)
const brief = (problems) => problems.map(({ code, line }) => `${code} ${line}`)

function read(text, options) {
  const { records, warnings, errors } = decodeWithProblems(aleph, utf8(text), options)
  return {
    records,
    ids: ids(records),
    fields: records[0]?.fields.slice(1),
    warnings: brief(warnings),
    errors: brief(errors),
  }
}

describe('reading', () => {
  test.each([
    ['020   L $$c$18.50$$qUS$$$z', field('020', '  ', 'c$18.50', 'qUS$', 'z')],
    ['500   L $$a2^3 ', field('500', '  ', 'a2^3 ')],
    ['007   L cr^bn^---auaua', { tag: '007', value: 'cr bn ---auaua' }],
    ['FMT   L BK', { tag: 'FMT', value: 'BK' }],
    ['CAT   L $$aLOAD$$b', field('CAT', '  ', 'aLOAD', 'b')],
  ])('%s', (line, expected) => {
    for (const text of [sound(7, line), `\ufeff${sound(7, line).replaceAll('\n', '\r\n\r\n')}\x1a`]) {
      expect(read(text)).toMatchObject({ fields: [expected], warnings: [], errors: [] })
    }
  })

  test('Alma numbers, with real blanks and no script code', () => {
    const text = numbered('990000000000205171', `LDR   ${LEADER}`, '001   990000000000205171', '003   A ^')
    expect(read(text)).toMatchObject({ fields: [{ tag: '003', value: 'A ^' }], warnings: [] })
  })

  test('hyphens for blanks, but not where they are true', () => {
    const lines = [
      'LDR   L -----ngm-a22------a-4500',
      '001   L 1',
      '007   L vd-cv',
      '008   L 990101s1999----xr------',
    ]
    const { records, fields } = read(numbered(1, ...lines))
    expect(records[0].leader).toBe('     ngm a22      a 4500')
    expect(fields.map(({ value }) => value)).toEqual(['vd-cv', '990101s1999    xr ---  '])
  })

  test.each([
    [['$$aOne^', '$$9^^$$atwo'], ['aOne two']],
    [
      ['$$9^^$$aOn', '$$9^^$$ae', '$$9^$$atwo'],
      ['aOne', 'atwo'],
    ],
    [
      ['$$9^$$aOne', '$$9^^$$ttwo'],
      ['aOne', 'ttwo'],
    ],
  ])('joins %j', (parts, subfields) => {
    const text = sound(1, ...parts.map((part) => `5050  L ${part}`))
    expect(read(text)).toMatchObject({ fields: [field('505', '0 ', ...subfields)], warnings: [] })
  })

  test.each([
    ['a field with no "$$"', '000000001 500   L Note\n', ['aNote'], 'MALFORMED 3'],
    ['a broken line', '000000001 500   L $$aNo\nte\n', ['aNote'], 'MALFORMED 4'],
    ['a part alone', '000000001 500   L $$9^^$$aNote\n', ['9^^', 'aNote'], 'MALFORMED 3'],
    ['a delimiter alone', '000000001 500   L $$aNote$$\n', ['aNote$$'], 'INVALID_SUBFIELD_CODE 3'],
    ['another script', '000000001 500   H $$aNote\n', ['aNote'], 'STRAY_DATA 1'],
    ['a file joined on', '000000001 500   L $$aNote', ['aNote'], 'TRUNCATED 1'],
  ])('keeps and reports %s', (_, lines, subfields, warning) => {
    expect(read(sound(1) + lines + sound(2))).toMatchObject({
      ids: ['1', '2'],
      fields: [field('500', '  ', ...subfields)],
      warnings: [warning],
    })
  })

  test.each([
    [numbered(2, '001   L 2'), 'INVALID_LEADER 3'],
    [numbered(2, `${LDR}0`, '001   L 2'), 'INVALID_LEADER 3'],
    [sound(2, '24510 $$aNo script code'), 'MALFORMED 5'],
    [sound(2, '24'), 'MALFORMED 5'],
    [sound(2).replace('\n', '\r'), 'MALFORMED 3'],
    ['\nEnd of the first batch\n', 'MALFORMED 4'],
  ])('loses only the bad record in %j', (bad, error) => {
    expect(read(sound(1) + bad + sound(3))).toMatchObject({ ids: ['1', '3'], errors: [error] })
  })

  test('spaces after every line are taken off, with a warning', () => {
    expect(read(sound(1, '500   L $$aNote ').replaceAll('\n', '  \n'))).toMatchObject({
      ids: ['1'],
      fields: [field('500', '  ', 'aNote ')],
      warnings: ['MALFORMED 1'],
    })
  })

  test('a cut in the next system number spares the record above', () => {
    expect(read(`${sound(1)}000000002 L`)).toMatchObject({ ids: ['1'], errors: ['TRUNCATED 3'] })
  })

  test('refuses other text, and too many parts', () => {
    expect(thrownBy(() => aleph.decode(utf8('=LDR  x\n'))).code).toBe('WRONG_FORMAT')
    const text = sound(1, `500   L ${'$$a'.repeat(20)}`) + sound(2)
    expect(read(text, { maxRecordParts: 10 })).toMatchObject({ ids: ['2'], errors: ['LIMIT_EXCEEDED 1'] })
  })
})

describe('system numbers', () => {
  const loose = numbered(41, LDR, '001   L ocm1') + numbered(42, LDR, '001   L ocm2')

  test('those that 001 lacks are reported once, or kept', () => {
    expect(read(loose).warnings).toEqual(['STRAY_DATA 1'])
    expect(read(loose, { systemNumberTag: '035' })).toMatchObject({
      fields: [field('035', '  ', 'a000000041')],
      warnings: [],
    })
    expect(() => read(loose, { systemNumberTag: '001' })).toThrow(TypeError)
  })

  test('a second leader starts a record, with its FMT', () => {
    const { records, warnings } = read((numbered(1, 'FMT   L BK') + sound(1)).repeat(2))
    expect(records.map(({ fields }) => fields.length)).toEqual([2, 2])
    expect(warnings).toEqual(['REPEATED_FIELD 4'])
  })

  test('neighbours never share one when written', () => {
    const { options, warnings } = gather()
    const list = ['000000002', '000000002', 'ocm1', 'ocm2', '000000004'].map((id) => titled(id))
    const bytes = aleph.encode(list, options)
    expect(
      textOf(bytes)
        .match(/^\d+(?= LDR)/gm)
        .map(Number),
    ).toEqual([2, 3, 4, 5, 4])
    expect(warnings.map(({ recordNumber }) => recordNumber)).toEqual([2])
    expect(content(aleph.decode(bytes))).toEqual(content(list))
  })
})

test('threads give the same file and the same warnings', async () => {
  const file = scratch()
  const list = Array.from({ length: 20_000 }, (_, index) => titled(String(index >> 1).padStart(9, '0')))
  const input = file('in.seq', aleph.encode(list))
  const outcomes = []
  for (const threads of [1, 3]) {
    const { options, warnings } = gather({ from: aleph, to: aleph, threads })
    await convertRecords(input, file(`${threads}.seq`), options)
    expect(readFileSync(file(`${threads}.seq`)).equals(readFileSync(input))).toBe(true)
    outcomes.push(warnings.map(({ message }) => message).sort())
  }
  expect(outcomes[1]).toEqual(outcomes[0])
}, 30_000)
