import * as core from '@mrrc/core'
import { describe, expect, test } from 'vitest'
import { iso2709 as sourceCodec } from '../src/iso2709/codec.ts'
import { storedFieldsOf } from '../src/record/marc-record.ts'

const { controlField, dataField, iso2709, MarcRecord } = core
const built = () =>
  new MarcRecord().add(
    controlField('001', '1'),
    dataField('245', '10', 'a', 'Tides'),
    dataField('650', ' 0', 'a', 'Sea'),
    dataField('651', ' 0', 'a', 'Wales'),
    dataField('6AB', '  ', 'a', 'Local'),
    dataField('949', '  ', 'a', 'x'),
  )
const BYTES = iso2709.encode([built()])
const stored = () => iso2709.decode(BYTES)[0]
const tagsOf = (fields) => fields.map(({ tag }) => tag).join(' ')

/** As Vue's: every object that is read through it is wrapped, once. */
function deep(target, proxies = new WeakMap()) {
  if (typeof target !== 'object' || target === null) return target
  if (!proxies.has(target)) {
    const proxy = new Proxy(target, { get: (...access) => deep(Reflect.get(...access), proxies) })
    proxies.set(target, proxy).set(proxy, proxy)
  }
  return proxies.get(target)
}

describe.each([
  ['built in code', built],
  ['read from bytes', stored],
  ['built, in a deep proxy', () => deep(built())],
  ['read, in a deep proxy', () => deep(stored())],
  ['read, in two proxies', () => new Proxy(new Proxy(stored(), {}), {})],
])('a record %s', (_, make) => {
  test('takes X for any digit', () => {
    expect(make().get('65X').tag).toBe('650')
    expect(tagsOf(make().getAll('6XX'))).toBe('650 651')
    expect(tagsOf(make().getAll('9xx', '0X1'))).toBe('001 949')
    expect(make().getAll('XXX')).toEqual([])
    expect(tagsOf(make().dataFields('0XX', '2XX'))).toBe('245')
    expect([make().value('6X1', 'a'), make().values('6XX')]).toEqual(['Wales', ['Sea', 'Wales']])
  })

  test('removes by tag, field, list and test', () => {
    const record = make()
    expect(tagsOf(record.remove(record.getAll('65X')))).toBe('650 651')
    expect(tagsOf(record.remove(['9XX'], ({ tag }) => tag === '6AB', record.get('001')))).toBe('001 6AB 949')
    expect(tagsOf(record.fields)).toBe('245')
  })

  test('refuses what is no tag, and removes nothing then', () => {
    const record = make()
    for (const method of ['get', 'getAll', 'dataFields', 'value', 'values', 'remove']) {
      expect(() => record[method](856)).toThrow("'856', in quotes")
      expect(() => record[method](undefined)).toThrow(TypeError)
    }
    for (const wrong of ['245a', null, {}, [undefined]])
      expect(() => record.remove('245', wrong)).toThrow(TypeError)
    expect(() => record.values('856', 3)).toThrow(TypeError)
    expect(record.equals(built())).toBe(true)
  })

  test('is copied, edited and written', () => {
    expect(iso2709.encode([make()])).toEqual(BYTES)
    expect({ ...make() }.fields).toEqual(built().fields)
    expect(Reflect.ownKeys({ ...make() })).toEqual(['leader', 'fields'])
    expect([make().kind, core.titleOf(make()), String(make().clone())]).toEqual([
      'bibliographic',
      'Tides',
      String(make()),
    ])
    const record = make()
    core.setSubfield(record.get('245'), 'a', 'Waves')
    expect(iso2709.decode(iso2709.encode([record]))[0].value('245')).toBe('Waves')
    record.fields = []
    expect(tagsOf(record.insert(controlField('003', 'x')).getAll())).toBe('003')
  })
})

test('a proxy shares the fields of its record', () => {
  const record = stored()
  const title = record.get('245')
  expect(deep(record).remove(title)).toEqual([title])
  expect(record.get('245')).toBeUndefined()
  expect(structuredClone(stored())).toStrictEqual(stored().toJSON())
})

test('a stored record builds only what is edited', () => {
  const [record] = sourceCodec.decode(BYTES)
  expect(record.remove('8XX', '500', [])).toEqual([])
  expect(storedFieldsOf(record).built).toBeUndefined()
  core.setSubfield(record.dataFields('2XX')[0], 'b', 'tables')
  expect(tagsOf(storedFieldsOf(record).built.filter(Boolean))).toBe('245')
})

test('subfields are read, set, added and removed', () => {
  const field = dataField('856', '40', 'u', 'one', 'z', 'note', 'u', 'two')
  expect([core.getSubfield(field, 'u'), core.getSubfield(undefined, 'u')]).toEqual(['one', undefined])
  core.setSubfield(field, 'u', 'first')
  core.setSubfield(field, 'y', 'last')
  core.addSubfield(field, '3', 'part', 0)
  expect(core.getSubfields(field)).toEqual(['part', 'first', 'note', 'two', 'last'])
  expect(core.removeSubfields(field, 'u', 'y').map(({ value }) => value)).toEqual(['first', 'two', 'last'])
  expect(core.getSubfields(field, 'z', '3')).toEqual(['part', 'note'])
  expect(() => core.setSubfield(field, '$u', 'x')).toThrow(TypeError)
  expect(() => core.setSubfield(field, 'z', undefined)).toThrow(TypeError)
  expect(() => core.addSubfield(controlField('001', '1'), 'a', 'x')).toThrow('the control field 001')
})

test('positions of the leader and 008 are set by name', () => {
  const record = built()
  core.setLeader(record, { status: 'c', encodingLevel: '7' })
  expect(record.leader).toBe('00000cam a22000007i 4500')
  core.setFixedData(record, { dateType: 's', date1: '1999', place: 'xx', language: 'eng' })
  expect(record.fields[1].value).toMatch(/^\d{6}s1999 {4}xx \|{14} \|\|eng\|\|$/)
  core.setFixedData(record, { language: 'wel', date1: undefined })
  expect(core.fixedDataOf(record)).toMatchObject({ language: 'wel', date1: '1999' })
  for (const wrong of [{ date1: '19999' }, { date1: 1999 }, { projection: 'bh' }])
    expect(() => core.setFixedData(record, wrong)).toThrow(TypeError)
  expect(core.validateRecord(record).filter(({ tag }) => tag === '008')).toEqual([])
})

test.each([
  ['1', 'DLC', ['a', '(OCoLC)ocm00012345', 'z', '(OCoLC)9'], ['12345']],
  ['000777', 'OCoLC', ['a', '(OCoLC)12345'], ['12345']],
  ['000777', 'OCoLC', ['a', '(DLC)5'], ['777']],
  ['000777', 'DLC', ['a', '(OCoLC)12x'], []],
  ['ocn123456789 ', 'OCoLC', ['a', '(OCoLC)123456789'], ['123456789']],
  ['on1234567890', 'X', ['a', 'on12'], ['1234567890']],
])('OCLC numbers of 001 %s, 003 %s and 035 %j', (id, agency, subfields, expected) => {
  const fields = [controlField('001', id), controlField('003', agency), dataField('035', '  ', ...subfields)]
  expect(core.oclcNumbersOf({ leader: '', fields })).toEqual(expected)
})

test.each([
  ['n 78-89035 ', 'n78089035'],
  ['   85-2', '85000002'],
  ['  2001-000002', '2001000002'],
  ['   75425165 //r75', '75425165'],
  ['none', undefined],
])('the LCCN %j', (value, expected) => {
  expect(core.lccnOf(new MarcRecord().add(dataField('010', '  ', 'a', value)))).toBe(expected)
})

test.each([
  ['0-306-40615-2 (pbk.)', '9780306406157'],
  ['080442957x', '9780804429573'],
  ['979-10-90636-07-1', '9791090636071'],
  ['0306406153', undefined],
  ['9780306406158', undefined],
  ['4006381333931', undefined],
])('the ISBN %s', (text, expected) => {
  expect([core.toIsbn13(text), core.isValidIsbn(text)]).toEqual([expected, expected !== undefined])
})
