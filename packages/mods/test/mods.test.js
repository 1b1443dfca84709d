import { iso2709, scriptPairsOf, validateRecord } from '@mrrc/core'
import { mods } from '@mrrc/mods'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, damage, edits } from '../../../tests/support/arbitraries.js'
import {
  field,
  fixture,
  gather,
  LEADER,
  outcomeOf,
  textOf,
  thrownBy,
  titled,
  utf8,
} from '../../../tests/support/records.js'
import { keptFactsOf } from './facts.js'

const load = (name) => iso2709.decode(fixture(`${name}.mrc`))
const again = (records) => mods.decode(mods.encode(records))
const xmlOf = (fields, leader = LEADER, options = {}) =>
  textOf(mods.encodeRecord({ leader, fields }, options))

test.each(['books', 'serials', 'music', 'maps', 'scripts'])('%s keep their main facts', (name) => {
  const records = load(name)
  expect(again(records).map(keptFactsOf)).toEqual(records.map(keptFactsOf))
  expect(again(records).flatMap(validateRecord)).toEqual([])
})

test('880s come back linked to the same fields', () => {
  const links = (record) =>
    scriptPairsOf(record)
      .map(({ tag, field }) => `${tag} ${field?.tag}`)
      .sort()
  const records = load('scripts')
  expect(records.flatMap(links).length).toBeGreaterThan(0)
  expect(again(records).map(links)).toEqual(records.map(links))
})

test('one message is a lone <mods>', () => {
  const xml = xmlOf([field('245', '14', 'aThe tide :', 'ba history /', 'cA. Moon.')])
  expect(xml).toMatch(/^<\?xml.*\n<mods xmlns="http:\/\/www.loc.gov\/mods\/v3" version="3.8">/)
  expect(xml).toContain('The </nonSort><title>tide</title><subTitle>a history</subTitle>')
  expect(mods.decodeRecord(utf8(xml)).fields.at(-1)).toEqual(
    field('245', '04', 'aThe tide :', 'ba history /', 'cA. Moon.'),
  )
})

test.each([
  ['e', 'aj canzn', 'cartographic', 'map'],
  ['j', 'sd fsngnnmmned', 'sound recording-musical', 'sound disc'],
  ['g', 'vd cvaizq', 'moving image', 'videodisc'],
])('type %s keeps its kind and carrier', (type, value, resource, form) => {
  const xml = xmlOf([{ tag: '007', value }], LEADER.replace('nam', `n${type}m`))
  expect(xml).toContain(`<typeOfResource>${resource}<`)
  expect(xml).toContain(`"marcsmd">${form}<`)
  const record = mods.decodeRecord(utf8(xml))
  expect([record.leader[6], record.value('007').slice(0, 2)]).toEqual([type, value.slice(0, 2)])
})

test('reads prefixed MODS 3.3 inside OAI-PMH, and reports what it leaves out', () => {
  const omitted = []
  const [record] = mods.decode(
    utf8(`<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords><record><metadata>
      <m:mods xmlns:m="http://www.loc.gov/mods/v3" version="3.3">
        <m:titleInfo><m:nonSort>The</m:nonSort><m:title>long
          shore</m:title></m:titleInfo>
        <m:name type="personal"><m:namePart type="given">Ada</m:namePart><m:namePart type="family">Moon</m:namePart></m:name>
        <m:extension><shelf>3</shelf></m:extension>
      </m:mods></metadata></record></ListRecords></OAI-PMH>`),
    { onOmitted: (names) => omitted.push(...names) },
  )
  expect(record.fields.slice(1)).toEqual([
    field('245', '04', 'aThe long shore'),
    field('700', '1 ', 'aMoon, Ada'),
  ])
  expect(omitted).toEqual(['extension/shelf'])
})

test('reports the tags that it leaves out, private notes among them', () => {
  const omitted = []
  const xml = xmlOf(
    [...titled('1').fields, field('541', '0 ', 'aA donor'), field('999', '  ', 'ax')],
    LEADER,
    { onOmitted: (tags) => omitted.push(tags) },
  )
  expect(omitted).toEqual([['541', '999']])
  expect(xml).not.toContain('donor')
})

test.each(['authority', 'holdings'])('refuses %s records', (name) => {
  expect(thrownBy(() => mods.encodeRecord(load(name)[0])).code).toBe('UNSUPPORTED')
})

test('warns of a character that XML cannot hold', () => {
  const { options, warnings } = gather()
  expect(textOf(mods.encode([titled('1', 'a\x1bb')], options))).toContain('a\ufffdb')
  expect(warnings.map(({ code }) => code)).toEqual(['UNWRITABLE_CHARACTER'])
})

test('any fields give MODS that reads back as valid MARC 21', () => {
  const tags = '020 024 041 082 100 110 245 246 255 264 300 500 600 650 655 711 776 830 852 856 880'.split(
    ' ',
  )
  const subfield = fc.oneof(
    fc.tuple(fc.constantFrom(...'abcdintuvx023'), anyText).map((pair) => pair.join('')),
    fc.constantFrom('6245-01/(N', '6880-01', '6776-00'),
  )
  const anyField = fc
    .tuple(fc.constantFrom(...tags), fc.constantFrom('  ', '14', '02'), fc.array(subfield, { minLength: 1 }))
    .map(([tag, indicators, subfields]) => field(tag, indicators, ...subfields))
  fc.assert(
    fc.property(fc.array(anyField), (fields) => {
      const bytes = mods.encodeRecord({ leader: LEADER, fields }, gather().options)
      expect(validateRecord(mods.decodeRecord(bytes, { strictness: 'strict' }))).toEqual([])
    }),
  )
})

test('damage raises only MarcError', async () => {
  const bytes = mods.encode([...load('music'), ...load('scripts')])
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      await expect(outcomeOf(mods, damage(bytes, changes))).resolves.toHaveProperty('records')
    }),
  )
})
