import { mods } from '@mrrc/mods'
import { expect, test } from 'vitest'
import { field, LEADER, textOf, utf8 } from '../../../tests/support/records.js'

const xmlOf = (fields, type = 'a', options = {}) =>
  textOf(mods.encodeRecord({ leader: LEADER.replace('nam', `n${type}m`), fields }, options))
const wrap = (content) => utf8(`<mods xmlns="http://www.loc.gov/mods/v3" version="3.8">${content}</mods>`)

test.each([
  [field('033', '0 ', 'a19900514'), '<dateCaptured encoding="iso8601">19900514<'],
  [field('045', '2 ', 'bc0300', 'bd1918'), 'point="start">-0300<'],
  [field('046', '  ', 'k1898', '2edtf'), '<dateCreated encoding="edtf" point="start">1898<'],
  [field('047', '  ', 'abl', 'ajz'), '>bl-jz<'],
  [field('020', '  ', 'a0306406152', 'qpaperback'), 'displayLabel="paperback"'],
  [field('245', '00', 'aTides', 'h[filmstrip] :', 'ba history'), '"gmd">filmstrip<'],
  [field('246', '31', 'aMarées'), 'type="translated"'],
  [field('264', ' 0', '3Letters', 'c1960'), '<dateOther type="production">1960<'],
  [field('655', ' 7', 'aMaps', '2lcgft', '0http://example.org/maps'), 'valueURI="http://example.org/maps"'],
  [{ tag: '007', value: 'cr ||||||||||p' }, '<reformattingQuality>preservation<'],
])('%j is written and read back, with nothing to report', (given, expected) => {
  const parts = []
  const options = { onOmittedParts: (names) => parts.push(...names) }
  const xml = xmlOf([given], 'a', options)
  expect(xml).toContain(expected)
  expect(mods.decodeRecord(utf8(xml), options).fields).toContainEqual(given)
  expect(parts).toEqual([])
})

test.each([
  [field('382', '01', 'aviolin', 'n2', 'apiano', 's3'), '>violin (2); piano; performers: 3<'],
  [field('344', '  ', 'aanalog', 'c33 1/3 rpm'), '"sound characteristics">analog; 33 1/3 rpm<'],
  [field('034', '1 ', 'aa', 'b24000'), '<scale>1:24000<'],
  [field('490', '0 ', 'aSafety series ;', 'v3'), '<title>Safety series</title><partNumber>3<'],
  [field('245', '00', 'a<<Der>> Strand'), '>Der </nonSort><title>Strand<'],
  [field('773', '0 ', 'tTides', 'q4:2<17'), '<number>2</number></detail><extent unit="page"><start>17<'],
])('writes %j', (given, expected) => {
  expect(xmlOf([given])).toContain(expected)
})

test('a manuscript is created, and is not print', () => {
  const xml = xmlOf([{ tag: '008', value: '070906s1448    xx            000 0 ara d' }], 't')
  expect(xml).toContain('<dateCreated encoding="marc">1448<')
  expect(xml).not.toContain('print')
})

test('reports the subfields that no rule wrote', () => {
  const parts = []
  const fields = [
    field('650', ' 0', 'aTides', '0(DLC)sh1'),
    field('773', '0 ', 'tShore', '7nnas'),
    field('999', '  ', 'ax'),
  ]
  xmlOf(fields, 'a', { onOmittedParts: (names) => parts.push(names) })
  expect(parts).toEqual([['650$0', '773$7']])
})

test('reports unread attributes and second values', () => {
  const parts = []
  mods.decodeRecord(
    wrap(`<note type="mood" lang="eng">Calm</note><accessCondition href="http://example.org/terms"/>
      <recordInfo><recordIdentifier>1</recordIdentifier><recordIdentifier>2</recordIdentifier></recordInfo>`),
    { onOmittedParts: (names) => parts.push(...names) },
  )
  expect(parts).toEqual([
    'note/@type',
    'note/@lang',
    'accessCondition/@href',
    'recordInfo/recordIdentifier[2]',
  ])
})

test('titles in group 00 give a 245 and its 880', () => {
  const { fields } = mods.decodeRecord(
    wrap(`<titleInfo altRepGroup="00" script="Cyrl"><title>Море</title></titleInfo>
      <titleInfo altRepGroup="00" script="Latn"><title>More</title></titleInfo>`),
  )
  expect(fields.slice(1)).toEqual([
    field('245', '00', '6880-01', 'aMore'),
    field('880', '00', '6245-01/(N', 'aМоре'),
  ])
})

test('a plain date of issue gives 008 its year', () => {
  const record = mods.decodeRecord(wrap('<originInfo><dateIssued>1987-05-02</dateIssued></originInfo>'))
  expect(record.value('008').slice(6, 15)).toBe('s1987    ')
})
