import { iso2709, MarcRecord } from '@mrrc/core'
import { createLinter, RULES } from '@mrrc/lint'
import { describe, expect, test } from 'vitest'
import { field, LEADER } from '../../../tests/support/records.js'

const control = (tag, value) => ({ tag, value })
const put = (text, at, part) => text.slice(0, at) + part + text.slice(at + part.length)
const BOOK_008 = '240102s2023    nyua          000 0 eng d'
const book = () =>
  new MarcRecord(LEADER, [
    control('001', 'b1'),
    control('008', BOOK_008),
    field('100', '1 ', 'aReed, Ann.'),
    field('245', '10', 'aRivers /', 'cAnn Reed.'),
  ])
const authority = () =>
  new MarcRecord('00000nz  a2200000n  4500', [
    control('008', '240102n| azannaabn          |a aaa      '),
    field('100', '1 ', 'aReed, Ann'),
  ])
const holdings = () =>
  new MarcRecord('00000nx  a22000001n 4500', [
    control('004', 'b1'),
    control('008', '2401022p    8   4001aaeng0240102'),
    field('852', '0 ', 'aDLC'),
  ])

const add =
  (...fields) =>
  (record) =>
    record.add(...fields)
const remove = (tag) => (record) => record.remove(tag)
const replace = (other) => (record) =>
  (record.fields = record.fields.map((each) => (each.tag === other.tag ? other : each)))
const leader = (at, code) => (record) => (record.leader = put(record.leader, at, code))
const fixed = (at, codes) => replace(control('008', put(BOOK_008, at, codes)))
const alternate = (indicators, ...subfields) => add(field('880', indicators, '6250-00', ...subfields))

const brief = ({ rule, tag, subfield }) => `${rule} ${tag}${subfield ? `$${subfield}` : ''}`
function found(change, options, sound = book) {
  const record = sound()
  change(record)
  return createLinter(options)(record).map(brief)
}
const over = (fields, more) => ({ schemas: [{ fields, ...more }] })

describe('a planted fault is found once, and nothing is without it', () => {
  test.each([
    ['undefinedField 248', add(field('248', '  ', 'ax'))],
    ['undefinedField CAT', add(field('CAT', '  ', 'ax'))],
    ['undefinedField 245', add(field('245', '10', 'aX')), undefined, authority],
    ['deprecatedField 440', add(field('440', ' 0', 'aSeries'))],
    ['nonrepeatableField 245', add(field('245', '10', 'aLakes'))],
    ['nonrepeatableField 100', add(field('100', '1 ', 'aRoe, Jo.'))],
    ['nonrepeatableField 001', add(control('001', 'b2'))],
    ['missingField 245', remove('245')],
    ['missingField 008', remove('008')],
    ['missingField 1XX', remove('100'), undefined, authority],
    ['multipleMainEntries 110', add(field('110', '2 ', 'aAcme.'))],
    ['wrongFieldKind 500', add(control('500', 'Note'))],
    ['wrongFieldKind 003', add(field('003', '  ', 'aDLC'))],
    ['emptyField 500', add(field('500', '  '))],
    ['emptyField 001', replace(control('001', ''))],
    ['emptyField 005', add(control('005', ''))],
    ['emptySubfield 041$a', add(field('041', '  ', 'a'))],
    ['invalidIndicator 245', replace(field('245', '90', 'aRivers'))],
    ['invalidIndicator 500', add(field('500', ' #', 'aNote'))],
    ['invalidIndicator 949', add(field('949', 'A ', 'ax'))],
    ['invalidIndicator 852', replace(field('852', '9 ', 'aDLC')), undefined, holdings],
    ['undefinedSubfield 500$q', add(field('500', '  ', 'aNote', 'qx'))],
    ['undefinedSubfield 500$A', add(field('500', '  ', 'ANote'))],
    ['undefinedSubfield 949$A', add(field('949', '  ', 'Ax'))],
    ['deprecatedSubfield 856$i', add(field('856', '40', 'ix'))],
    ['nonrepeatableSubfield 500$a', add(field('500', '  ', 'aOne', 'aTwo'))],
    ['missingSubfield 245$a', replace(field('245', '10', 'cAnn Reed.'))],
    ['emptySubfield 500$a', add(field('500', '  ', 'a'))],
    ['emptySubfield 500$a', add(field('500', '  ', 'a  '))],
    ['invalidLength 008', replace(control('008', BOOK_008.slice(1, 30).padStart(30, '2')))],
    ['invalidLength 006', add(control('006', 'm     o  d'))],
    ['invalidLength 007', add(control('007', 'cr |||||'))],
    ['undefinedCode LDR', leader(5, 'x')],
    ['undefinedCode LDR', leader(22, 'e')],
    ['undefinedCode 008', fixed(22, 'x')],
    ['undefinedCode 006', add(control('006', 'm     o  x        '))],
    ['undefinedCode 007', add(control('007', 'tx'))],
    ['undefinedCode 007', add(control('007', 'xx'))],
    ['invalidFlag 008', fixed(18, '####')],
    ['deprecatedCode 082', add(field('082', '  ', 'a551'))],
    ['patternMismatch 007', add(control('007', 'cr cn abc|||||'))],
    ['invalidIndicator 880', alternate('1 ', 'aИзд. 2')],
    ['nonrepeatableSubfield 880$a', alternate('  ', 'aИзд.', 'a2')],
    [
      'invalidPosition 949$a',
      add(field('949', '  ', 'ax')),
      over({ 949: { subfields: { a: { positions: { 3: {} } } } } }),
    ],
    [
      'undefinedCodelist 949$a',
      add(field('949', '  ', 'ax')),
      over({ 949: { subfields: { a: { codes: 'sites' } } } }),
    ],
  ])('%s', (expected, plant, options, sound = book) => {
    const lint = createLinter(options)
    const record = sound()
    expect(lint(record)).toEqual([])
    plant(record)
    expect(lint(record).map(brief)).toEqual([expected])
    expect(lint(sound())).toEqual([])
  })
})

test('a finding has its place, and says what is allowed, whether the record was built or read', () => {
  const record = book().add(field('500', '1 ', 'aNote'))
  for (const each of [record, ...iso2709.decode(iso2709.encode([record]))])
    expect(createLinter()(each)).toEqual([
      {
        rule: 'invalidIndicator',
        severity: RULES.invalidIndicator.severity,
        tag: '500',
        fieldIndex: 4,
        message: '500 indicator 1 (Undefined) is "1"; expected blank',
      },
    ])
})

test('fixed fields follow their material', () => {
  expect(found(add(control('007', 'cr cn '), control('006', 'm     o  d        ')))).toEqual([])
  expect(found(leader(7, 's'))).toContain('undefinedCode 008')
})

test('an archive may have a form for a title, and an 880 may repeat', () => {
  expect(found(replace(field('245', '10', 'kLetters')))).toEqual([])
  expect(found(add(field('880', '10', '6245-00', 'aРеки'), field('880', '10', '6245-00', 'a河')))).toEqual([])
})

test.each([
  ['undefinedField 949', add(field('949', '  ', 'ax'))],
  ['undefinedField 690', add(field('690', '  ', 'ax'))],
  ['undefinedField 029', add(field('029', '1 ', 'ax'))],
  ['undefinedSubfield 500$9', add(field('500', '  ', 'aNote', '9x'))],
  ['undefinedCode LDR', leader(17, 'I')],
])('local practice is a finding only when asked for: %s', (expected, plant) => {
  expect(found(plant)).toEqual([])
  expect(found(plant, { local: true })).toEqual([expected])
})

describe('a schema laid over MARC 21', () => {
  test('defines a local field', () => {
    const options = {
      ...over({ 949: { indicator1: null, subfields: { i: { required: true } } } }),
      local: true,
    }
    expect(found(add(field('949', '  ', 'i1')), options)).toEqual([])
    expect(found(add(field('949', '1 ', 'a1')), options)).toEqual([
      'invalidIndicator 949',
      'undefinedSubfield 949$a',
      'missingSubfield 949$i',
    ])
  })

  test('requires a field, and keeps the rest of its definition', () => {
    const options = over({ '040': { required: true } })
    expect(found(add(), options)).toEqual(['missingField 040'])
    expect(found(add(field('040', '1 ', 'aDLC')), options)).toEqual(['invalidIndicator 040'])
    expect(found(add())).toEqual([])
  })

  test('adds a subfield and codes', () => {
    const options = over({
      500: { indicator1: { codes: { 9: 'Ours' } }, subfields: { q: {}, 9: {} } },
      LDR: { positions: { 5: { codes: { x: 'Ours' } } } },
    })
    expect(found(add(field('500', '9 ', 'aNote', 'qx'), field('500', '  ', 'aNote')), options)).toEqual([])
    expect(found(leader(5, 'x'), options)).toEqual([])
    expect(found(add(field('500', '  ', '9x', '9y')), options)).toEqual(['nonrepeatableSubfield 500$9'])
  })

  test('may hold for one kind of record', () => {
    const options = over({ 670: { required: true } }, { _kind: 'authority' })
    expect(found(add(), options)).toEqual([])
    expect(found(add(), options, authority)).toEqual(['missingField 670'])
    expect(() => createLinter(over({}, { _kind: 'books' }))).toThrow('_kind')
  })
})

test('ignore takes a rule, with a tag or without', () => {
  const plant = add(field('500', '1 ', 'aNote'), field('650', '50', 'aRivers'))
  expect(found(plant, { ignore: ['invalidIndicator'] })).toEqual([])
  expect(found(plant, { ignore: ['invalidIndicator:6XX', 'emptyField'] })).toEqual(['invalidIndicator 500'])
  expect(found(leader(5, 'x'), { ignore: ['undefinedCode:LDR'] })).toEqual([])
  expect(() => createLinter({ ignore: ['nonsense'] })).toThrow(TypeError)
  expect(() => createLinter({ ignore: ['emptyField:50'] })).toThrow('expected a tag')
})

test('a UNIMARC record gets one warning', () => {
  const record = new MarcRecord('00000nam0 2200000   450 ', [
    field('100', '  ', 'a20240102d2023    m  y0frey50      ba'),
    field('200', '1 ', 'aRivières'),
  ])
  expect(createLinter()(record)).toMatchObject([{ rule: 'notMarc21', severity: 'warning' }])
})
