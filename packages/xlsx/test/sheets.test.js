import { readSheet, writeSheet } from '@mrrc/xlsx'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { collect } from '../../../tests/support/records.js'
import { rowOf, workbookOf } from '../../../tests/support/workbooks.js'

const texts = (rows) => rows.map(({ cells }) => cells.map(({ text }) => text))
const written = async (columns, batches) => Buffer.concat(await collect(writeSheet(columns, batches)))

test('reads rich strings without their phonetic runs, escapes, gaps and formulas', () => {
  const strings = '<si><r><t>東</t></r><r><t>京_x000D__x005F_x0041_</t></r><rPh><t>トウ</t></rPh></si>'
  const row =
    '<x:row r="7"><x:c r="B7" t="s"><x:v>0</x:v></x:c><c t="b"><f>1=1</f><v>1</v></c><c t="e"><v>#N/A</v></c><c s="0"/></x:row>'
  expect(readSheet(workbookOf({ A: `<row r="2"/>${row}` }, { strings }))).toEqual([
    {
      number: 7,
      cells: [
        { text: '', type: 'text', isFormula: false },
        { text: '東京\r_x0041_', type: 'text', isFormula: false },
        { text: 'TRUE', type: 'boolean', isFormula: true },
        { text: '#N/A', type: 'error', isFormula: false },
      ],
    },
  ])
})

test.each([
  ['General', '9.780306406157E12', 'number', '9780306406157'],
  ['General', '0.30000000000000004', 'number', '0.3'],
  ['0000000000', '306406152', 'number', '0306406152'],
  ['0000\\-0000', '280836', 'number', '0028-0836'],
  ['000.00', '5.125', 'number', '005.125'],
  ['[Red]0 &quot;days&quot;', '3', 'number', '3'],
  ['d/m/yy', '45351', 'date', '2024-02-29'],
  ['d/m/yy', '59', 'date', '1900-02-28'],
  ['d/m/yy h:mm', '45351.5', 'date', '2024-02-29T12:00:00'],
  ['d/m/yy', '43889', 'date', '2024-02-29', 'date1904="1"'],
  ['d/m/yy', '9780306406157', 'number', '9780306406157'],
])('the format %s makes %s the %s %s', (format, stored, type, text, properties = '') => {
  const bytes = workbookOf({ A: rowOf(`<c s="1"><v>${stored}</v></c>`) }, { formats: [format], properties })
  expect(readSheet(bytes)[0].cells).toEqual([{ text, type, isFormula: false }])
})

test('chooses a sheet by name or position, and lists them if there is no such sheet', () => {
  const bytes = workbookOf({ Notes: rowOf('a'), Titles: rowOf('b') })
  expect([undefined, 'titles', 2].map((sheet) => texts(readSheet(bytes, { sheet }))[0][0])).toEqual([
    'a',
    'b',
    'b',
  ])
  expect(() => readSheet(bytes, { sheet: 'Books' })).toThrow('no sheet "Books"; it has "Notes", "Titles"')
})

test('names an old or encrypted workbook', () => {
  const compound = (stream) =>
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')])
  expect(() => readSheet(compound('Workbook'))).toThrow('(.xls)')
  expect(() => readSheet(compound('EncryptedPackage'))).toThrow('encrypted')
})

test('writes text as text, under a frozen header', async () => {
  const bytes = await written(['Id', 'Note', 'N'], [[['007', '=1+1', 2]], [[' <\r_x0041_', null, true]]])
  expect(texts(readSheet(bytes))).toEqual([
    ['Id', 'Note', 'N'],
    ['007', '=1+1', '2'],
    [' <\r_x0041_', '', 'TRUE'],
  ])
  const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])
  expect([xml.includes('state="frozen"'), xml.includes('<f>')]).toEqual([true, false])
})

test('refuses a cell that Excel would cut', async () => {
  await expect(written(['Note'], [[['x'.repeat(32_768)]]])).rejects.toThrow('row 2, column "Note"')
})

test('goes on in a second sheet when the first is full', async () => {
  const bytes = await written(['Id'], [Array(1_048_574).fill([]), [['last'], ['next']]])
  expect(texts(readSheet(bytes, { sheet: 2 }))).toEqual([['Id'], ['next']])
}, 30_000)
