import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { iso2709 } from '@mrrc/core'
import { readSheet, xlsx } from '@mrrc/xlsx'
import { expect, test } from 'vitest'
import { scratch } from '../support/process.js'
import { gather, LEADER } from '../support/records.js'
import { expectSameRecords, python, sampleFile, tool } from './peers.js'

const VALUES = [
  '=1+1',
  '+1',
  '@A1',
  "'Tis",
  '0306406152',
  '1E5',
  '3/4',
  'TRUE',
  ' a  b ',
  'a\nb',
  'a\tb',
  '😀',
  'x'.repeat(40_000),
]
const fields = VALUES.map((value) => ({
  tag: '500',
  ind1: ' ',
  ind2: '0',
  subfields: [{ code: 'a', value }],
}))
const records = [...iso2709.decode(await sampleFile()).slice(0, 100), { leader: LEADER, fields }]
const ours = await xlsx.encode(records)

async function expectUnchanged(path) {
  const bytes = readFileSync(path)
  const { options, warnings, errors } = gather()
  expectSameRecords(await xlsx.decode(bytes, options), records)
  expect([warnings, errors]).toEqual([[], []])
  const cells = readSheet(bytes).flatMap((row) => row.cells)
  expect(cells.filter(({ type, isFormula }) => isFormula || type !== 'text')).toEqual([])
}

test('a workbook goes through LibreOffice', async () => {
  const file = scratch()
  const profile = `-env:UserInstallation=${pathToFileURL(file('profile'))}`
  tool('soffice', [
    profile,
    '--headless',
    '--convert-to',
    'xlsx',
    '--outdir',
    file('saved'),
    file('in.xlsx', ours),
  ])
  await expectUnchanged(file('saved/in.xlsx'))
})

test('a workbook goes through openpyxl', async () => {
  const file = scratch()
  expect(python('workbooks.py', file('in.xlsx', ours), file('saved.xlsx')).trim()).toBe('s')
  await expectUnchanged(file('saved.xlsx'))
})
