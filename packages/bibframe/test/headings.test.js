import { bibframe } from '@mrrc/bibframe'
import { dataField, MarcRecord } from '@mrrc/core'
import { expect, test } from 'vitest'
import { LEADER, textOf, utf8 } from '../../../tests/support/records.js'

test.each([
  ['Doi', dataField('024', '7 ', 'a', '10.1000/182', '2', 'doi')],
  ['organisations/DE-605', dataField('035', '  ', 'a', '(DE-605)HT01')],
  ['musicKey', dataField('130', '0 ', 'a', 'Dances,', 'n', 'no. 2,', 'r', 'A minor')],
  ['rwo/agents/n1', dataField('600', '10', 'a', 'Ray, Ann', '0', 'http://id.loc.gov/authorities/names/n1')],
  ['isIdentifiedByAuthority', dataField('651', ' 7', 'a', 'Peru', '2', 'fast', '0', '(OCoLC)fst01')],
  ['Uncontrolled', dataField('653', ' 5', 'a', 'Uplands', 'a', 'Moors')],
  ['gnd/41-7', dataField('655', ' 7', 'a', 'Atlas', 'z', 'Bonn', '0', '(DE-588)41-7')],
  ['p. 3-9', dataField('773', '0 ', 't', 'Tides', 'd', 'Hull, 1990', 'g', 'p. 3-9')],
])('a field is written with %s, and comes back', async (term, field) => {
  const bytes = bibframe.encode([new MarcRecord(LEADER, [field])])
  expect(textOf(bytes)).toContain(term)
  expect((await bibframe.decode(bytes))[0].fields).toContainEqual(field)
})

const LCSH = 'http://id.loc.gov/authorities/subjects/sh1'
const LCGFT = 'http://id.loc.gov/authorities/genreForms/gf1'
test.each([
  [`bf:subject <${LCSH}> . <${LCSH}> rdfs:label "Owls"`, dataField('650', ' 0', 'a', 'Owls', '0', LCSH)],
  [
    `bf:genreForm <${LCGFT}> . <${LCGFT}> rdfs:label "Odes"`,
    dataField('655', ' 7', 'a', 'Odes', '2', 'lcgft', '0', LCGFT),
  ],
  [
    'bf:contribution [ bf:agent [ a bf:Person ; rdf:value "Ray, Ann" ] ]',
    dataField('700', '1 ', 'a', 'Ray, Ann'),
  ],
  [
    'bf:hasPart [ a bf:Hub ; bflc:marcKey "1001 $aRay, Ann.$tOdes" ]',
    dataField('700', '12', 'a', 'Ray, Ann.', 't', 'Odes'),
  ],
])('reads %s', async (statement, field) => {
  const turtle = `@prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
    @prefix bflc: <http://id.loc.gov/ontologies/bflc/> .
    @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    <urn:x:work> a bf:Work ; ${statement} .`
  expect((await bibframe.decode(utf8(turtle)))[0].fields).toContainEqual(field)
})

test.each([['i19201931'], ['q15721684'], ['p20011977'], ['m19779999']])(
  'the dates %s of 008 come back',
  async (dates) => {
    const record = new MarcRecord(LEADER, [{ tag: '008', value: `990101${dates}enk`.padEnd(40) }])
    const [back] = await bibframe.decode(bibframe.encode([record]))
    expect(back.value('008').slice(6, 15)).toBe(dates)
  },
)
