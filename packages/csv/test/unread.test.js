import { csv } from '@mrrc/csv'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runWithSmallHeap } from '../../../tests/support/process.js'
import { content, decodeWithProblems, field, LEADER, textOf, utf8 } from '../../../tests/support/records.js'

const MARK = 'zq7mark'
const RECORDS = ['a', 'b', 'c'].map((id) => ({
  leader: LEADER,
  fields: [
    { tag: '001', value: id },
    field('020', '  ', 'a0306406152'),
    field('082', '04', 'a005.10'),
    field('100', '1 ', 'aLee', 'd1968-'),
  ],
}))
const TEXT = textOf(csv.encode(RECORDS))
const read = (text, options) => decodeWithProblems(csv, utf8(text), options)

test('a marked cell, column or row is kept or reported', () => {
  const table = TEXT.trimEnd()
    .split('\n')
    .map((line) => line.split(','))
  const changes = {
    insertCell: (rows, row, column) => rows[row].splice(column, 0, MARK),
    replaceCell: (rows, row, column) => rows[row].splice(column, 1, MARK),
    addRow: (rows, row, column) => rows.splice(row + 1, 0, [...Array(column).fill(''), MARK]),
    copyRow: (rows, row, column) => rows.splice(row + 1, 0, rows[row].toSpliced(column, 1, MARK)),
  }
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(changes)),
      fc.integer({ min: 1, max: table.length - 1 }),
      fc.nat(9),
      fc.option(fc.record({ at: fc.nat(7), name: fc.constantFrom('note', '', 'value') })),
      fc.constantFrom('strict', 'normal', 'lenient'),
      (change, row, column, extra, strictness) => {
        const rows = table.map((cells, index) =>
          extra
            ? cells.toSpliced(extra.name === 'value' ? 7 : extra.at, 0, index ? '' : extra.name)
            : [...cells],
        )
        changes[change](rows, row, column)
        const { records, warnings, errors } = read(`${rows.join('\n')}\n`, { strictness })
        expect(JSON.stringify(records).includes(MARK) || warnings.length + errors.length > 0).toBe(true)
      },
    ),
    { numRuns: 2000 },
  )
})

test('a retyped table names the values that may have changed', () => {
  expect(read(TEXT).warnings).toEqual([])
  const retyped = TEXT.replace(/,0+(?=\d)(?!\d*nam)/g, ',')
    .replaceAll('5.10', '5.1')
    .replaceAll('1968-', '-1968')
  const { warnings } = read(retyped)
  expect(warnings.map(({ code }) => code)).toEqual(Array(3).fill('RETYPED_VALUE'))
  expect(warnings[0].message).toContain('020 $a "306406152", 082 $a "5.1", 100 $d "-1968"')
})

test("a data field's row with no code is reported, and a true control field is not", () => {
  expect(read(TEXT.replace('020, , ,a', '020,,,')).warnings).toMatchObject([
    { code: 'AMBIGUOUS_FIELD', tag: '020', line: 4 },
  ])
  const odd = [{ leader: LEADER, fields: [{ tag: '245', value: 'x' }] }]
  const { records, warnings } = read(textOf(csv.encode(odd)))
  expect([content(records), warnings]).toEqual([content(odd), []])
})

test('a joined table may order its columns differently', () => {
  const swapped = TEXT.replace(/^((?:[^,\n]*,){3})([^,\n]*),([^,\n]*)/gm, '$1$3,$2')
  expect(content(read(TEXT + swapped).records)).toEqual(content([...RECORDS, ...RECORDS]))
})

test.each([
  '1,0,LDR,,,,junk\n',
  `1, 0, LDR, , , , ${LEADER}\n1, 1, 001, , , , a\n`,
  `1,0,LDR,,,2 rows · end 2/1/4,${LEADER}\n`,
])('lenient mode makes no empty record of %j, and is not advised', (row) => {
  for (const strictness of ['normal', 'lenient']) {
    const { records, errors } = read(`${TEXT.split('\n')[0]}\n${row}`, { strictness })
    expect([records, errors.length]).toEqual([[], 1])
    expect(errors[0].message).not.toContain('lenient')
  }
})

test('a record of a million rows or cells is refused, within a small heap', () => {
  const { stdout } = runWithSmallHeap(
    `import { csv } from '@mrrc/csv'
    for (const [piece, count] of [['1,1,500,,,a,\\n', 1e6], ['\\n', 1e6], [',', 15e6]]) {
      const head = 'record,field,tag,ind1,ind2,code,value\\n1,0,LDR,,,,${LEADER}\\n'
      const bytes = Buffer.from(head + piece.repeat(count) + '\\n1,2,500,,,a,x\\n')
      csv.decode(bytes, { onError: ({ code }) => console.log(code) })
    }`,
  )
  expect(stdout).toBe('LIMIT_EXCEEDED\n'.repeat(3))
})
