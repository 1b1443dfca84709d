import assert from 'node:assert'
import { inspect } from 'node:util'
import { checkRecord, iso2709, MarcRecord } from '@mrrc/core'
import { describe, expect, test } from 'vitest'
import { field, gather, LEADER, thrownBy, titled } from '../../../tests/support/records.js'

const sample = () => [
  { tag: '001', value: 'a1' },
  field('650', ' 0', 'xNo main term'),
  field('245', '10', 'aTitle', 'cAuthor'),
  field('650', ' 0', 'aCats', 'aDogs'),
]
const stored = (fields) => iso2709.decodeRecord(iso2709.encodeRecord({ leader: LEADER, fields }))
const tags = (record) => record.fields.map(({ tag }) => tag).join(' ')

describe.each([
  ['built in code', (fields) => new MarcRecord(LEADER, fields)],
  ['read from bytes', stored],
])('a record %s', (_, make) => {
  test('finds fields and values in its own order', () => {
    const record = make(sample())
    expect(record.get('245')).toEqual(sample()[2])
    expect(record.get('24')).toBeUndefined()
    expect(record.getAll('245', '650')).toEqual(sample().slice(1))
    expect([record.value('001'), record.value('650', 'a'), record.value('245', 'z')]).toEqual([
      'a1',
      'Cats',
      undefined,
    ])
    expect(record.values('650', 'a')).toEqual(['Cats', 'Dogs'])
  })

  test('keeps edits made through get, and through the leader', () => {
    const record = make(sample())
    const title = record.get('245')
    title.subfields[0].value = 'Änderung'
    title.tag = '246'
    record.leader = record.leader.replace('nam', 'cas')
    expect([record.get('245'), record.get('246')]).toEqual([undefined, title])
    const copy = iso2709.decodeRecord(iso2709.encodeRecord(record))
    expect([copy.leader.slice(5, 8), copy.value('246', 'a')]).toEqual(['cas', 'Änderung'])
    expect(record.fields[2]).toBe(title)
  })

  test('adds, inserts and removes without moving other fields', () => {
    const record = make(sample())
    const { fields } = record
    record
      .insert(field('100', '1 ', 'aName'), field('650', ' 0', 'aLast'), field('700', '1 ', 'aOther'))
      .add({ tag: '005', value: '' })
    expect(tags(record)).toBe('001 100 650 245 650 650 700 005')
    expect(record.remove('650', record.get('700'))).toHaveLength(4)
    expect(tags(record)).toBe('001 100 245 005')
    expect(record.fields).toBe(fields)
  })

  test('clones deeply', () => {
    const record = make(sample())
    const copy = record.clone()
    expect(copy.equals(record)).toBe(true)
    copy.get('245').subfields[0].value = 'Other'
    expect([copy.equals(record), record.value('245', 'a')]).toEqual([false, 'Title'])
  })

  test('is told apart by deep equality, and shows its content', () => {
    const [one, other] = [titled('1'), titled('2')].map(({ fields }) => fields)
    expect(() => assert.deepStrictEqual(make(one), make(other))).toThrow()
    expect(make(one)).not.toEqual(make(other))
    assert.deepStrictEqual(make(one), make(one))
    expect(inspect([make(one)])).toContain("value: 'Title 1'")
    expect(JSON.parse(JSON.stringify(make(one))).fields).toEqual(one)
    expect(structuredClone(make(one)).fields).toEqual(one)
    expect(String(make(one))).toMatch(/\n001 1\n245 10 \$a Title 1$/)
  })
})

test('kind follows leader/06', () => {
  expect([...'azux'].map((type) => new MarcRecord(LEADER.replace('na', `n${type}`)).kind)).toEqual([
    'bibliographic',
    'authority',
    'holdings',
    'holdings',
  ])
})

const withField = (extra) => ({ leader: LEADER, fields: [{ tag: '001', value: '1' }, extra] })

test.each([
  ['INVALID_TAG', withField(field('99A', '  ', 'ax')), 'kept'],
  ['REPEATED_FIELD', withField({ tag: '001', value: '2' }), 'kept'],
  ['INVALID_SUBFIELD_CODE', withField(field('500', '  ', '$x')), 'kept'],
  ['INVALID_LEADER', { leader: LEADER.replace('4500', '45e0'), fields: [] }, 'kept'],
  ['MISSING_INDICATOR', withField(field('500', '1', 'ax')), 'repaired'],
  ['INVALID_SUBFIELD_CODE', withField(field('500', '  ', 'āx')), 'repaired'],
  ['INVALID_INDICATOR', withField(field('500', 'é ', 'ax')), 'salvaged'],
  ['INVALID_ENCODING', withField(field('500', '  ', 'a\ud800')), 'salvaged'],
  ['INVALID_LEADER', { leader: '00000nam', fields: [] }, 'salvaged'],
  ['INVALID_LEADER', { fields: [] }, 'salvaged'],
  ['INVALID_TAG', withField({ tag: '1', value: 'x' }), 'salvaged'],
  ['INVALID_VALUE', withField({ tag: '005', value: null }), 'salvaged'],
  ['MALFORMED', withField(null), 'salvaged'],
])('%s follows the strictness table (%#)', (code, record, kind) => {
  const outcome = (strictness) => {
    const { options, warnings } = gather({ strictness })
    try {
      checkRecord(checkRecord(record, options))
      return warnings.length > 0 ? `warning ${warnings[0].code}` : 'kept'
    } catch (error) {
      return `error ${error.code}`
    }
  }
  const [error, warning] = [`error ${code}`, `warning ${code}`]
  const expected = {
    kept: [error, 'kept', 'kept'],
    repaired: [error, warning, warning],
    salvaged: [error, error, warning],
  }
  expect(['strict', 'normal', 'lenient'].map(outcome)).toEqual(expected[kind])
})

test('a message never carries control characters from a record', () => {
  const error = thrownBy(() =>
    iso2709.encode([{ leader: LEADER, fields: [{ tag: '001', value: '\x1b[2J' }, { tag: '\n' }] }]),
  )
  expect(error.message).toMatch(/^record 1 \(001 \\x1B\[2J\): .*found "\\x0A"/)
})
