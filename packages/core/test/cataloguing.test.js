import * as core from '@mrrc/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, records } from '../../../tests/support/arbitraries.js'
import { field, fixture, LEADER, thrownBy } from '../../../tests/support/records.js'

const { controlField, dataField, iso2709, MarcRecord } = core
const read = (name) => iso2709.decode(fixture(`${name}.mrc`))
const recordOf = (...fields) => new MarcRecord(LEADER, fields)
const [book, novel] = read('books')

test('fields are built from codes and values in turn', () => {
  expect(dataField('245', '10', 'a', 'Title', 'b', undefined, '6', '')).toEqual(
    field('245', '10', 'aTitle', '6'),
  )
  expect(controlField('001', 'x')).toEqual({ tag: '001', value: 'x' })
  for (const args of [['1'], ['10', 'Title'], ['10', 'a']])
    expect(thrownBy(() => dataField('245', ...args))).toBeInstanceOf(TypeError)
})

test('the leader and 008 are read by material type', () => {
  expect(core.leaderOf(book)).toMatchObject({
    status: 'n',
    typeName: 'language material',
    material: 'book',
    catalogingForm: 'i',
  })
  expect(core.fixedDataOf(novel)).toMatchObject({
    material: 'book',
    date1: '1997',
    place: 'fr ',
    literaryForm: '1',
    language: 'fre',
  })
  expect(
    ['serials', 'maps', 'music', 'authority', 'holdings'].map((name) => core.fixedDataOf(read(name)[0])),
  ).toMatchObject([
    { material: 'continuingResource', frequency: 'q', date2: '9999' },
    { material: 'map', projection: 'bh', relief: 'ag  ' },
    { material: 'music', formOfComposition: 'sn' },
    { material: 'authority', kindOfRecord: 'a', levelOfEstablishment: 'a' },
    { material: 'holdings', copies: '001', language: 'eng' },
  ])
  expect(core.fixedDataOf(recordOf(controlField('008', '240115s20')))).toMatchObject({
    dateType: 's',
    date1: undefined,
  })
})

test('a book gives its title, names, numbers, publication, subjects and language', () => {
  expect(core.titleOf(book)).toBe("The lighthouse keepers' ledger : a history of coastal record keeping")
  expect([core.filingTitleOf(book).slice(0, 10), core.filingTitleOf(novel)]).toEqual([
    'lighthouse',
    'été près de la rivière : roman',
  ])
  expect(core.contributorsOf(book)).toMatchObject([
    { name: 'Marlowe, Inés, 1968-', type: 'person', roles: ['author'], isMain: true },
    { name: 'Ødegård, Søren', roles: ['illustrator'], isMain: false },
  ])
  expect([core.isbnsOf(book), core.isbnsOf(novel), core.issnsOf(read('serials')[0])]).toEqual([
    ['9780000000019'],
    ['2000000002'],
    ['0000-0019'],
  ])
  expect(core.publicationOf(book)).toEqual({
    place: 'Whitby',
    publisher: 'Harbour & Sons',
    date: '2021',
    year: 2021,
  })
  expect(core.publicationOf(novel)).toMatchObject({ date: 'c1997', year: 1997 })
  expect(core.subjectsOf(book)[0]).toMatchObject({
    heading: 'Lighthouses -- England -- History -- 19th century',
    source: 'lcsh',
  })
  expect([core.languageOf(novel), core.languageOf(recordOf(field('041', '  ', 'agerlat')))]).toEqual([
    'fre',
    'ger',
  ])
})

test.each([
  [field('245', '14', 'aHē kainē diathēkē.'), 'kainē diathēkē'],
  [field('245', '10', 'a\x98The \x9cend /', 'cX.'), 'end'],
  [field('245', '00', 'aMaps', 'h[microform] :', 'bof the U.S.'), 'Maps : of the U.S.'],
  [field('245', '09', 'aShort'), 'Short'],
])('the filing title of %j is %s', (title, expected) => {
  expect(core.filingTitleOf(recordOf(title))).toBe(expected)
})

test.each([
  [['aDer Zauberberg', 'bRoman', 'cThomas Mann'], 'Der Zauberberg : Roman'],
  [['aWho?', 'h[sound]', 'ba story'], 'Who? : a story'],
  [['aAtlas', 'b= Atlante'], 'Atlas = Atlante'],
  [['aWerke', 'nBand 2', 'pBriefe'], 'Werke. Band 2, Briefe'],
  [['aWorks.', 'nPart 2,', 'pLetters ;', 'bNotes'], 'Works. Part 2, Letters ; Notes'],
  [['a<<Der>> Zauberberg'], 'Der Zauberberg', 'Zauberberg'],
  [["a<<L'>>été"], "L'été", 'été'],
  [['a<<Pravda>>', 'bistoriia'], '<<Pravda>> : istoriia'],
])('the title of %j is %s', (subfields, title, filing = title) => {
  const record = recordOf(field('245', '10', ...subfields))
  expect([core.titleOf(record), core.filingTitleOf(record)]).toEqual([title, filing])
})

test.each([
  ['978 0 306 40615 7', '9780306406157'],
  ['978 0306406157 (v. 2)', '9780306406157'],
  ['ISBN-13: 978\u20100\u2010306\u201040615\u20107', '9780306406157'],
  ['ISBN0306406152', '0306406152'],
  ['0 8044 2957 x (pbk.)', '080442957X'],
  ['0306406152 123 p.', '0306406152'],
  ['v. 2 0306406152', '0306406152'],
  ['978 (set)', undefined],
])('the ISBN in %j is %s', (text, isbn) => {
  expect(core.isbnsOf(recordOf(field('020', '  ', `a${text}`)))[0]).toBe(isbn)
})

test.each([
  ['1380 [2001 or 2002]', '', 2001],
  ['1380-1385 [2001-2006]', '', 2001],
  ['5760 [1999 or 2000]', '', 1999],
  ['1420 = 1999', '', 1999],
  ['2543', 's2000', 2000],
  ['1420', 's1999', 1999],
  ['1480', 's1480', 1480],
  ['2000 [i.e. 2001]', '', 2001],
  ['1697 [that is, 1967]', '', 1967],
  ['1990-[1995]', '', 1990],
  ['1990-1994 [i.e. 1995]', '', 1990],
  ['1998 [c1997]', '', 1998],
  ['2032 B.C.', 'b    ', -2032],
  ['[between 300 and 200 BCE]', '', -300],
  ['[n.d.]', 's9999', undefined],
  ['[n.d.]', 's0000', undefined],
  ['[199-?]', 's1995', 1995],
])('the year of %j with 008/06-10 %j is %s', (date, coded, year) => {
  const record = recordOf(controlField('008', `240115${coded}`), field('260', '  ', `c${date}`))
  expect(core.publicationOf(record).year).toBe(year)
})

test('a publication is found in 008 alone, in a copyright date and in an 880', () => {
  const publication = (...fields) => core.publicationOf(recordOf(...fields))
  expect(publication(controlField('008', '240115s1987'))).toEqual({ year: 1987 })
  expect(publication(field('264', ' 4', 'c©2011'))).toEqual({ date: '©2011', year: 2011 })
  expect(publication(field('880', ' 1', '6264-00/$1', 'a北京 :', 'b中华书局,', 'c2009.'))).toEqual({
    place: '北京',
    publisher: '中华书局',
    date: '2009',
    year: 2009,
  })
})

test('880 fields are paired through $6, and unpaired ones are kept', () => {
  const hebrew = read('scripts')[2].add(
    field('880', '  ', '6500-00/(2/r\u200f', 'aהערה'),
    field('880', '  ', '6260-07', 'aX'),
  )
  expect(core.scriptPairsOf(hebrew)).toMatchObject([
    { tag: '100', field: hebrew.get('100'), script: '(2', isRightToLeft: true },
    { tag: '245', field: hebrew.get('245') },
    { tag: '500', field: undefined, isRightToLeft: true },
    { tag: '260', field: undefined, isRightToLeft: false },
  ])
})

test('authority and holdings records give their parts', () => {
  const [name] = read('authority')
  expect([core.headingOf(name), core.seeFromOf(name)[1], core.seeAlsoOf(name)]).toEqual([
    'Marlowe, Inés, 1968-',
    'Marlowe, I. (Inés), 1968-',
    ['Garrow, Nell'],
  ])
  expect([core.headingOf(book), core.seeAlsoOf(book)]).toEqual([undefined, []])
  const [copy, run] = read('holdings')
  expect(core.locationOf(copy)).toEqual({
    institution: 'XxMrrc',
    sublocation: 'Main',
    shelvingLocation: 'Stacks',
  })
  expect([core.callNumberOf(copy), core.callNumberOf(run), core.linkedRecordOf(copy)]).toEqual([
    'TC375 .M37 2021',
    'PER Q-12',
    'bk0001',
  ])
})

test('no accessor throws, and an empty record gives nothing', () => {
  const accessors = Object.entries(core).filter(([name]) => /Of$/.test(name) && name !== 'leaderOf')
  for (const [, accessor] of accessors) expect(accessor(new MarcRecord('', [])) ?? []).toEqual([])
  fc.assert(
    fc.property(
      records({ value: anyText }),
      fc.constantFrom('020', '022', '264', '852', '400', '008', '004'),
      (list, tag) => {
        for (const { leader, fields } of list) {
          const record = new MarcRecord(leader, [...fields, ...fields.map((each) => ({ ...each, tag }))])
          for (const [, accessor] of accessors) accessor(record)
        }
      },
    ),
  )
})
