import { mrk } from '@mrrc/mrk'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  decodeWithProblems,
  field,
  ids,
  LEADER,
  textOf,
  titled,
  utf8,
} from '../../../tests/support/records.js'

const read = (lines, leader = LEADER, options = {}) =>
  decodeWithProblems(mrk, utf8(`=LDR  ${leader}\n${lines}\n`), options)

test.each([
  '=020  \\\\$a1$cUS$25.00',
  '=020  \\\\$a1$c$81.10',
  '=037  \\\\$c$9',
  '=245  10$a$40 million and rising',
  '=245  10$aEurope on $5 a day',
  '=500  \\\\$aSold at R$1,250.',
  '=500  \\\\$aCafé ($.50)',
  '=500  \\\\$aUS$ 25',
])('%s is kept as written, with a warning', (line) => {
  for (const leader of [LEADER, '00000nam  2200000 i 4500']) {
    const { records, warnings } = read(line, leader)
    expect(textOf(mrk.encode(records))).toContain(line)
    expect(warnings).toMatchObject([{ line: 2, reason: expect.stringContaining('{dollar}') }])
  }
})

test.each([
  '=020  \\\\$a1$cUS{dollar}25.00',
  '=020  \\\\$cEUR 9$9978-0-306-40615-7',
  '=852  0\\$bUS$712345678',
  '=082  04$a823.92$223',
  '=082  04$a 823.92 $2 23',
  '=245  10$aTitle $6880-01',
  '=863  40$6880-01$81.10$av.1',
  '=700  1\\$aName $4070$aName $912',
  '=952  \\\\$00$10$40$aMAIN',
])('%s, in a file that ends in a line end, gets no warning', (line) => {
  expect(read(line)).toMatchObject({ records: [{}], warnings: [], errors: [] })
})

test.each(['10\u200e', '\u200f10', '1\u202b0', '10\\'])('%j gives two indicators and a warning', (head) => {
  const { records, warnings } = read(`\u200f=245  ${head}$aTitle`)
  expect(records[0].fields).toEqual([field('245', '10', 'aTitle')])
  expect(warnings).toMatchObject([{ code: 'STRAY_DATA', tag: '245' }])
})

test('three indicators get one warning for the record', () => {
  const { records, warnings } = read('=001  000$a1\n=245  000$aTitle', '00000nam0a32000001  4500')
  expect(records[0].fields).toEqual([field('001', '00', 'a1'), field('245', '00', 'aTitle')])
  expect(warnings).toMatchObject([{ code: 'INVALID_INDICATOR' }])
})

test.each(['normal', 'lenient'])('prose gives no record and no advice in %s mode', (strictness) => {
  const { records, errors } = decodeWithProblems(mrk, utf8('=100 crowns were paid\nin all\n'), { strictness })
  expect(records).toEqual([])
  expect(errors).toMatchObject([{ reason: expect.not.stringContaining('lenient') }])
})

test.each([`=500  \\\\${'$ax'.repeat(100)}\n`, '=005  x\n'.repeat(101)])(
  'too many parts cost one record',
  (lines) => {
    const { records, errors } = read(
      `${lines}\n${textOf(mrk.encode([titled('2')]))}`,
      '00000nam  2200000 i 4500',
      {
        maxRecordParts: 100,
      },
    )
    expect([ids(records), errors.map(({ code }) => code)]).toEqual([['2'], ['LIMIT_EXCEEDED']])
  },
)

test('a mark put anywhere in a sound file is kept or reported', () => {
  const MARK = 'QZXJ'
  const fields = [
    { tag: '001', value: '1' },
    { tag: '008', value: '240101s1999'.padEnd(40) },
    field('245', '1 ', 'aCafé', 'c$5'),
  ]
  const file = textOf(mrk.encode([{ leader: LEADER, fields }, titled('2'), titled('3')]))
  const lines = [
    '',
    '=500  \\\\$a',
    '=009  ',
    '=LDR  ',
    '=000  ',
    '=',
    '= ',
    '# ',
    '  ',
    '$a',
    `=LDR  ${LEADER}`,
  ]
  const insertion = fc.constantFrom(
    ...[MARK, ` ${MARK} `, `{${MARK}}`, `$x${MARK}`, `\n\n${MARK}\n\n`],
    ...lines.flatMap((start) => [`${start}${MARK}\n`, `\n${start}${MARK}`]),
  )
  const strictness = fc.constantFrom('strict', 'normal', 'lenient')
  fc.assert(
    fc.property(fc.nat(file.length), insertion, strictness, (at, inserted, strictness) => {
      const bytes = utf8(file.slice(0, at) + inserted + file.slice(at))
      const { records, warnings, errors } = decodeWithProblems(mrk, bytes, { strictness })
      // The mark may come to stand across a code and its value.
      const text = records.flatMap((record) => [record.leader, ...record.fields.flatMap(partsOf)]).join('')
      expect(text.includes(MARK) || warnings.length + errors.length > 0).toBe(true)
    }),
    { numRuns: 4000, seed: 2709 },
  )
})

function partsOf({ tag, value, ind1, ind2, subfields = [] }) {
  return [tag, value, ind1, ind2, ...subfields.flatMap((subfield) => [subfield.code, subfield.value])]
}
