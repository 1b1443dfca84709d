import { readSheet, xlsx } from '@mrrc/xlsx'
import { expect, test } from 'vitest'
import { content, gather, LEADER } from '../../../tests/support/records.js'
import { rowOf, workbookOf } from '../../../tests/support/workbooks.js'

const HEADER = rowOf('record', 'field', 'tag', 'ind1', 'ind2', 'code', 'value')
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`
const recordOf = (id, tag = '020', value = 'x') =>
  rowOf(id, '0', 'LDR', '', '', '', LEADER) + rowOf(number(id), number(1), tag, number(1), '', 'a', value)

async function read(sheets) {
  const { options, warnings, errors } = gather()
  const records = await xlsx.decode(workbookOf(sheets, { formats: ['d-mmm'] }), options)
  return { values: records.map((record) => record.value('020', 'a')), warnings, errors }
}

test.each([
  ['a tag', number(20), 'x', 'x', 'cell C3 holds the number "20"'],
  ['a value', '020', number('9.780306406157E12'), '9780306406157', 'cell G3 holds the number'],
  ['a formula', '020', '<c t="str"><f>A1</f><v>y</v></c>', 'y', 'a formula that gave the text "y"'],
])('%s that was retyped is mended with a warning', async (_, tag, value, expected, reason) => {
  expect(await read({ A: HEADER + recordOf('1', tag, value) })).toMatchObject({
    values: [expected],
    warnings: [{ code: 'RETYPED_VALUE', line: 3, reason: expect.stringContaining(reason) }],
    errors: [],
  })
})

test.each([
  number(45351, 1),
  number('1.2345678901234501E+17'),
  '<c t="e"><v>#NAME?</v></c>',
  '<c><f>A1</f></c>',
])('the cell %s rejects its record, and the next is kept', async (cell) => {
  expect(await read({ A: HEADER + recordOf('1', '020', cell) + recordOf('2') })).toMatchObject({
    values: ['x'],
    errors: [{ code: 'RETYPED_VALUE', recordNumber: 1, tag: '020', line: 3 }],
  })
})

test('reads every sheet of records, and says which it skipped', async () => {
  const sheets = {
    A: rowOf('Title') + HEADER + recordOf('1'),
    Notes: rowOf('a'),
    B: HEADER + recordOf('2', '020', "'="),
  }
  expect(await read(sheets)).toMatchObject({
    values: ['x', "'="],
    warnings: [{ reason: expect.stringContaining('"Notes"') }],
  })
  await expect(xlsx.decode(workbookOf({ Notes: rowOf('a') }))).rejects.toThrow('expected a header row')
})

test('a long value is spread over cells that fit Excel', async () => {
  const records = [{ leader: LEADER, fields: [{ tag: '001', value: `x${'😀'.repeat(40_000)}` }] }]
  const bytes = await xlsx.encode(records)
  const pieces = readSheet(bytes)[2].cells.slice(6)
  expect(pieces.map(({ text }) => text.length <= 32_767 && text.isWellFormed())).toEqual([true, true, true])
  expect(content(await xlsx.decode(bytes))).toEqual(content(records))
})

test('a rejected record is given as CSV', async () => {
  const { errors } = await read({ A: HEADER + recordOf('1', '020', number(45351, 1)) })
  expect(String(Buffer.concat([errors[0].rawHeader, errors[0].raw]))).toBe(
    `record,field,tag,ind1,ind2,code,value\n1,0,LDR,,,,${LEADER}\n1,1,020,1,,a,2024-02-29\n`,
  )
})
