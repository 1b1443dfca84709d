import { bibframe } from '@mrrc/bibframe'
import { dataField, MarcRecord, scriptPairsOf } from '@mrrc/core'
import { expect, test } from 'vitest'
import { LEADER, textOf, utf8 } from '../../../tests/support/records.js'

const recordOf = (...fields) =>
  new MarcRecord(LEADER, [
    { tag: '001', value: 'r1' },
    { tag: '008', value: `${'200101s2020    ru '.padEnd(35)}rus d` },
    ...fields,
  ])
const russian = recordOf(
  dataField('100', '1 ', '6', '880-01', 'a', 'Orlov, Ivan', 'e', 'editor'),
  dataField('245', '10', '6', '880-02', 'a', 'Prilivy'),
  dataField('250', '  ', 'a', 'Reprint'),
  dataField('250', '  ', '6', '880-03', 'a', 'Izdanie vtoroe'),
  dataField('264', ' 1', '6', '880-04', 'a', 'Moskva :', 'b', 'Volna'),
  dataField('880', '1 ', '6', '100-01/(N', 'a', 'Орлов, Иван'),
  dataField('880', '10', '6', '245-02/(N', 'a', 'Приливы :', 'b', 'очерки'),
  dataField('880', '  ', '6', '250-03/(N', 'a', 'Издание второе'),
  dataField('880', ' 1', '6', '264-04/(N', 'a', 'Москва :', 'b', 'Волна'),
  dataField('880', '1 ', '6', '700-00/(2/r', 'a', 'לוי, דן'),
)
const wordsOf = (field) =>
  field?.subfields
    .filter(({ code }) => 'ab'.includes(code))
    .map(({ value }) => value.replace(/[ :,.]+$/, ''))
    .join('|')
const pairsOf = (record) =>
  scriptPairsOf(record).map((pair) => ({
    ...pair,
    field: wordsOf(pair.field),
    alternate: wordsOf(pair.alternate),
  }))

async function read(statements) {
  const turtle = `@prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    <urn:x:i> a bf:Instance ; ${statements} .`
  const parts = []
  const [record] = await bibframe.decode(utf8(turtle), { onOmittedParts: (names) => parts.push(...names) })
  return { record, parts }
}

test('an 880 is written on the node of its partner, with its language and script', () => {
  const turtle = textOf(bibframe.encode([russian]))
  expect(turtle).toContain('bf:mainTitle "Приливы"@ru-cyrl')
  expect(turtle.match(/bf:PrimaryContribution/g)).toHaveLength(1)
})

test('each 880 comes back linked as it was', async () => {
  const [back] = await bibframe.decode(bibframe.encode([russian]))
  expect(pairsOf(back)).toEqual(pairsOf(russian))
})

test('a description in one script has no 880', async () => {
  const { record } = await read(
    'bf:title [ bf:mainTitle "Приливы"@ru-Cyrl ] ; bf:editionStatement "Второе"@ru',
  )
  expect([record.value('245', 'a'), record.value('250', 'a')]).toEqual(['Приливы', 'Второе'])
  expect(pairsOf(record)).toEqual([])
})

test('a tag with no script is told by its text, and a third script is reported', async () => {
  const { record, parts } = await read('bf:title [ bf:mainTitle "潮汐"@zh, "Chao xi"@zh, "Чао си"@zh-Cyrl ]')
  expect(pairsOf(record)).toMatchObject([{ tag: '245', field: 'Chao xi', alternate: '潮汐', script: '$1' }])
  expect(parts).toEqual(['title/mainTitle'])
})

test('second values, and properties at any depth, are reported', async () => {
  const { parts } = await read(
    'bf:title [ bf:mainTitle "Tides", "Waves" ; <urn:x#seen> [ <urn:x#by> "Ann" ] ]',
  )
  expect(parts).toEqual(['title/mainTitle', 'title/by'])
})

test('what is left of a field, or of an 880, is reported', () => {
  const reports = []
  const record = recordOf(
    dataField('250', '  ', 'a', 'Second', '9', 'local'),
    dataField('880', '  ', '6', '999-00/(N', 'a', 'Местное'),
  )
  const report = (names) => reports.push(names)
  bibframe.encode([record], { onOmitted: report, onOmittedParts: report })
  expect(reports).toEqual([['880'], ['250$9']])
})
