import { iso2709, MarcRecord, validateRecord } from '@mrrc/core'
import { dublinCore, fromDublinCore, toDublinCore } from '@mrrc/dublin-core'
import { expect, test } from 'vitest'
import { field, fixture, gather, LEADER, textOf, utf8 } from '../../../tests/support/records.js'

const read = (name) => iso2709.decode(fixture(`${name}.mrc`))
const described = ['books', 'serials', 'music', 'maps', 'scripts'].flatMap(read)

test('a book gives its elements, and says which tags were left out', () => {
  const omitted = []
  expect(toDublinCore(described[0], { onOmitted: (tags) => omitted.push(...tags) })).toEqual({
    title: ["The lighthouse keepers' ledger : a history of coastal record keeping"],
    creator: ['Marlowe, Inés, 1968-'],
    subject: ['Lighthouses--England--History--19th century', 'Logbooks'],
    description: ['Includes bibliographical references and index.', expect.stringMatching(/^How keepers/)],
    publisher: ['Whitby : Harbour & Sons'],
    contributor: ['Ødegård, Søren'],
    date: ['2021'],
    type: ['text'],
    format: ['xii, 284 pages : illustrations ; 24 cm'],
    identifier: ['URN:ISBN:9780000000019'],
    source: [],
    language: ['eng'],
    relation: ['Studies in maritime archives ; 7'],
    coverage: ['North Sea--Navigation'],
    rights: [],
  })
  expect(omitted).toEqual(expect.arrayContaining(['001', '050', '250', '336']))
})

test('$0, $2 and relators stay out of the values, and 880 adds its script', () => {
  const fields = [
    field('110', '2 ', 'aOffice,', '0http://example.org/1', 'eissuing body.'),
    field('655', ' 7', 'aMaps.', '2lcgft'),
  ]
  expect(toDublinCore(new MarcRecord(LEADER, fields))).toMatchObject({
    creator: ['Office'],
    type: ['text', 'Maps'],
  })
  expect(toDublinCore(read('scripts')[0]).title[1]).toBe('Зимняя дорога')
  expect([...read('music'), ...read('maps')].map((record) => toDublinCore(record).type[0])).toEqual([
    'notated music',
    'sound recording',
    'cartographic',
  ])
})

test('a note that is marked private is left out, and reported', () => {
  const fields = [
    field('541', '0 ', 'aGift of a donor', 'b1 Quay Street'),
    field('880', '0 ', '6541-00', 'aДар'),
    field('542', '0 ', 'dAn heir'),
    field('561', '1 ', 'aFrom the harbour office.'),
  ]
  const omitted = []
  const onOmitted = (tags) => omitted.push(...tags)
  expect(toDublinCore(new MarcRecord(LEADER, fields), { onOmitted })).toMatchObject({
    description: ['From the harbour office.'],
    rights: [],
  })
  expect(omitted).toEqual(['541', '880', '542'])
})

test('XML reads back as valid records that give the same elements', () => {
  const back = dublinCore.decode(dublinCore.encode(described))
  expect(back.flatMap(validateRecord)).toEqual([])
  expect(back.map((record) => toDublinCore(record))).toEqual(described.map((record) => toDublinCore(record)))
  expect(validateRecord(fromDublinCore({}))).toEqual([])
})

test('it reads a record inside OAI-PMH, and reports elements that it does not know', () => {
  const element = textOf(dublinCore.encodeRecord(described[0])).replace(
    '<dc:date>',
    '<shelf>7</shelf><dc:date>',
  )
  const omitted = []
  const reply = `<OAI-PMH><record><header><identifier>x</identifier></header><metadata>${element}</metadata></record></OAI-PMH>`
  const [record] = dublinCore.decode(utf8(reply), { onOmitted: (names) => omitted.push(...names) })
  expect([record.get('264'), omitted]).toEqual([
    field('264', ' 1', 'bWhitby : Harbour & Sons', 'c2021'),
    ['shelf'],
  ])
})

test('authority and holdings records are refused, and the rest are written', () => {
  const { options, errors } = gather()
  const bytes = dublinCore.encode([read('authority')[0], described[0], read('holdings')[0]], options)
  expect(dublinCore.decode(bytes)).toHaveLength(1)
  expect(errors.map(({ message }) => /an authority|a holdings/.exec(message)[0])).toEqual([
    'an authority',
    'a holdings',
  ])
})

test('an ISBN or an ISSN that is written with spaces stays whole', () => {
  const fields = [
    field('020', '  ', 'a978 0 306 40615 7 (pbk.)'),
    field('020', '  ', 'a0-306-40615-2'),
    field('022', '  ', 'a0000 0019'),
  ]
  expect(toDublinCore(new MarcRecord(LEADER, fields)).identifier).toEqual([
    'URN:ISBN:9780306406157',
    'URN:ISBN:0-306-40615-2',
    'URN:ISSN:0000-0019',
  ])
})

test('subfields that are not written are reported, in an 880 too', () => {
  const fields = [
    field('020', '  ', 'a0306406152 (pbk.)'),
    field('245', '10', '6880-01', 'aDoroga', 'h[map] /', 'cby someone.'),
    field('700', '1 ', 'aReed, Ann,', 'eeditor.'),
    field('773', '0 ', 'tTides', 'gp. 3-9'),
    field('830', ' 0', 'aA series.'),
    field('880', '10', '6245-01/(N', 'aДорога /', 'cкто-то'),
  ]
  const reports = []
  const report = (names) => reports.push(names)
  toDublinCore(new MarcRecord(LEADER, fields), { onOmitted: report, onOmittedParts: report })
  expect(reports).toEqual([['830'], ['020$a', '245$h', '245$c', '700$e', '773$g', '880$c']])
})

test('qualified Dublin Core is read, and its unread attributes are reported', () => {
  const reply = `<OAI-PMH><record><header><identifier>x</identifier></header><metadata>
    <oai_qdc:qualifieddc xmlns:oai_qdc="http://worldcat.org/xmlschemas/qdc-1.0/" xsi:schemaLocation="a b">
      <dcterms:alternative>Quay</dcterms:alternative><dc:title xml:lang="en">Harbour</dc:title>
      <dc:subject xsi:type="dcterms:LCSH">Harbors--History</dc:subject><dc:subject xsi:type="local">Boats</dc:subject>
      <dcterms:created>1931</dcterms:created><dc:date>2019-05-02T10:00:00Z</dc:date><dc:language>deu; eng</dc:language>
      <dcterms:isPartOf>Coast views</dcterms:isPartOf><dc:identifier>ISBN 123</dc:identifier>
    </oai_qdc:qualifieddc></metadata></record></OAI-PMH>`
  const parts = []
  const [record] = dublinCore.decode(utf8(reply), { onOmittedParts: (names) => parts.push(...names) })
  expect(record.value('008').slice(6)).toMatch(/^s1931 {4}xx .{17}ger d$/)
  expect(record.fields.slice(1)).toEqual([
    field('020', '  ', 'z123'),
    field('041', '  ', 'ager', 'aeng'),
    field('042', '  ', 'adc'),
    field('046', '  ', 'k1931'),
    field('245', '00', 'aHarbour'),
    field('246', '3 ', 'aQuay'),
    field('264', ' 1', 'c2019-05-02T10:00:00Z'),
    field('650', ' 0', 'aHarbors', 'xHistory'),
    field('653', '  ', 'aBoats'),
    field('773', '0 ', 'nCoast views'),
  ])
  expect(parts).toEqual(['title@xml:lang', 'subject@xsi:type'])
})
