import { readFileSync } from 'node:fs'
import { controlField, dataField, MarcRecord } from '@mrrc/core'
import {
  codeList,
  explainField,
  marc21Schema,
  nameOfField,
  nameOfIndicator,
  nameOfSubfield,
} from '@mrrc/lint'
import { expect, test } from 'vitest'

const KINDS = ['bibliographic', 'authority', 'holdings']
const book = new MarcRecord('00000nam a2200000 i 4500', [])
const meanings = (record, tag, value) =>
  Object.fromEntries(
    explainField(record, controlField(tag, value)).map((each) => [each.positions, each.meaning]),
  )

test('names follow the kind of record', () => {
  expect(nameOfField('245')).toBe('Title statement')
  expect(nameOfField('100', 'authority')).toBe('Heading - Personal name')
  expect(nameOfSubfield('866', 'a', 'holdings')).toBe('Textual holdings')
  expect(nameOfIndicator('245', 1, '0')).toEqual({ name: 'Title added entry', meaning: 'No added entry' })
  expect(nameOfIndicator('245', 1, '7').meaning).toBeUndefined()
  expect([nameOfField('999'), nameOfField('constructor'), nameOfSubfield('245', 'toString')]).toEqual(
    Array(3).fill(undefined),
  )
})

test('what is obsolete is deprecated, unless it was defined again', () => {
  const { fields } = marc21Schema('bibliographic')
  expect(fields['440'].deprecated).toBe(true)
  expect(fields['245'].subfields.d.deprecated).toBe(true)
  expect(fields['856'].subfields.g.deprecated).toBeUndefined()
  expect(fields['082'].indicator1.codes[' '].deprecated).toBe(true)
  expect(Object.keys(fields['245'].indicator2.codes).join('')).toBe('0123456789')
  expect(fields['863']).toEqual(marc21Schema('holdings').fields['863'])
  expect(codeList('countries').yu.deprecated).toBe(true)
  expect(codeList('countries').ai.deprecated).toBeUndefined()
  expect(codeList('areas').constructor).toBeUndefined()
})

test.each(KINDS)('the positions of %s records leave no gap and do not overlap', (kind) => {
  const { fields } = marc21Schema(kind)
  const lengths = { LDR: 24, '006': 18, '008': kind === 'holdings' ? 32 : 40 }
  for (const [tag, { positions, types = { all: {} } }] of Object.entries(fields)) {
    for (const [type, typed] of positions ? Object.entries(types) : []) {
      const covered = Object.values({ ...positions, ...typed.positions })
        .flatMap(({ start, end }) => Array.from({ length: end - start + 1 }, (_, at) => start + at))
        .sort((one, other) => one - other)
      expect(covered, `${tag} ${type}`).toEqual([...Array(lengths[tag] ?? covered.length).keys()])
    }
  }
})

test.each(KINDS)('the %s schema is also a JSON file', (kind) => {
  const file = new URL(`../dist/${kind}.avram.json`, import.meta.url)
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(marc21Schema(kind))
})

test('fixed fields are decoded by material', () => {
  expect(meanings(book, '008', '240101s2024    fr ab  j      000 1 fre d')).toMatchObject({
    '07-10': undefined,
    '15-17': 'France',
    '18-21': 'Illustrations; Maps',
    22: 'Juvenile',
    '35-37': 'French',
  })
  expect(meanings(book, '006', 'sar')['01']).toBe('Annual')
  expect(meanings(book, '006', 'sar q')['04']).toBe('Serial podcast')
  expect(meanings(book, '006', 'm      ')['06']).toBe('Unknown or not specified')
  expect(meanings(book, '007', 'cr')).toEqual({ '00': 'Electronic resource', '01': 'Remote' })
  expect(meanings(book, '007', '?r')).toEqual({ '00': undefined })
  expect(explainField(book, 'LDR')[1]).toEqual({
    positions: '05',
    name: 'Record status',
    value: 'n',
    meaning: 'New',
  })
  expect(explainField(book, dataField('245', '10', 'a', 'Title'))).toEqual([])
})
