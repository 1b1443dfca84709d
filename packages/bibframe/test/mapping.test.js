import { bibframe } from '@mrrc/bibframe'
import { dataField, iso2709, MarcRecord, validateRecord } from '@mrrc/core'
import { expect, test } from 'vitest'
import { factsOf } from '../../../tests/support/bibframe-facts.js'
import { fixture, LEADER, textOf, utf8 } from '../../../tests/support/records.js'

const recordOf = (fields, leader = LEADER) => new MarcRecord(leader, [{ tag: '001', value: 'r1' }, ...fields])
const roundTrip = (records, options) => bibframe.decode(bibframe.encode(records), options)
const lines = (record, tags) =>
  record.fields
    .filter(({ tag }) => tags.test(tag))
    .map(
      ({ tag, ind1, ind2, subfields }) =>
        `${tag} ${ind1}${ind2}${subfields.map(({ code, value }) => `$${code}${value}`).join('')}`,
    )

test.each(['books', 'serials', 'music', 'maps', 'scripts'])(
  '%s keep their facts, twice over',
  async (name) => {
    const records = iso2709.decode(fixture(`${name}.mrc`))
    const once = await roundTrip(records)
    expect(once.map(factsOf)).toEqual(records.map(factsOf))
    expect(once.flatMap(validateRecord)).toEqual([])
    expect((await roundTrip(once)).map(factsOf)).toEqual(records.map(factsOf))
  },
)

test.each([
  [
    'e',
    'Cartography',
    dataField('255', '  ', 'a', 'Scale 1:50,000 ;', 'b', 'Mercator', 'c', '(W 5°--W 4°/N 51°--N 50°)'),
  ],
  ['d', 'NotatedMusic', dataField('028', '22', 'a', 'B. 4410', 'b', 'Breitkopf')],
  ['j', 'MusicAudio', dataField('344', '  ', 'g', 'stereo')],
  ['g', 'MovingImage', dataField('346', '  ', 'b', 'PAL')],
])('type %s is %s, and keeps what is particular to it', async (type, name, field) => {
  const record = recordOf([field], `00000n${type}m a2200000 i 4500`)
  expect(textOf(bibframe.encode([record]))).toContain(name)
  const [back] = await roundTrip([record])
  expect(back.leader[6]).toBe(type)
  expect(back.fields).toContainEqual(field)
})

test('records that share an authority keep their own headings', async () => {
  const records = ['Beacons', 'Lighthouses'].map((heading) =>
    recordOf([dataField('650', ' 0', 'a', heading, '0', 'http://example.com/s1')]),
  )
  expect((await roundTrip(records)).map((record) => record.value('650', 'a'))).toEqual([
    'Beacons',
    'Lighthouses',
  ])
})

test('an address is escaped, and what is no address stays text', async () => {
  const [back] = await roundTrip([
    recordOf(
      ['http://example.com/a b|é%#c#d', 'ask at the desk'].map((url) => dataField('856', '40', 'u', url)),
    ),
  ])
  expect(lines(back, /856/)).toEqual([
    '856 40$uhttp://example.com/a%20b%7C%C3%A9%25#c%23d',
    '856 40$uask at the desk',
  ])
})

test('an edited label wins over the MARC key', async () => {
  const turtle = textOf(bibframe.encode([recordOf([dataField('100', '1 ', 'a', 'Smyth, Ann')])]))
  const [back] = await bibframe.decode(utf8(turtle.replace('"Smyth, Ann"', '"Smith, Ann"')))
  expect(lines(back, /100/)).toEqual(['100 1 $aSmith, Ann$4aut'])
})

test('the tags that are left out are reported', () => {
  const reports = []
  bibframe.encode([recordOf([dataField('245', '00', 'a', 'Tides'), dataField('999', '  ', 'a', 'local')])], {
    onOmitted: (tags) => reports.push(tags),
  })
  expect(reports).toEqual([['999']])
})

test('a description without keys is read from its labels, and the rest is reported', async () => {
  const turtle = `
    @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    <urn:x:w> a bf:Work, bf:Text ; bf:subject [ a bf:Place ; rdfs:label "Cornwall--History" ] ;
      bf:contribution [ bf:agent [ a bf:Organization ; rdfs:label "Trinity House" ] ] .
    <urn:x:i> a bf:Instance ; bf:instanceOf <urn:x:w> ; bf:emulsion "silver" ;
      bf:title [ bf:mainTitle "Tides\\nand times" ; bf:subtitle "a guide" ] ;
      bf:provisionActivity [ a bf:Publication ; bf:agent [ rdfs:label "Quay Press" ] ; bf:date "1999" ] .`
  const reports = []
  const [record] = await bibframe.decode(utf8(turtle), { onOmitted: (names) => reports.push(names) })
  expect(lines(record, /^[2-7]/)).toEqual([
    '245 00$aTides and times :$ba guide',
    '264  1$bQuay Press,$c1999.',
    '651  4$aCornwall$xHistory',
    '710 2 $aTrinity House',
    '758   $4http://id.loc.gov/ontologies/bibframe/instanceOf$1urn:x:w',
    '758   $1urn:x:i',
  ])
  expect(validateRecord(record)).toEqual([])
  expect(reports).toEqual([['emulsion']])
})
