import { iso2709 } from '@mrrc/core'
import { marcxml } from '@mrrc/xml'
import { expect, test } from 'vitest'
import { decodeWithProblems, field, gather, LEADER, titled, utf8 } from '../../../tests/support/records.js'

const LINES = [
  '<record xmlns="http://www.loc.gov/MARC21/slim" xmlns:x="urn:x">',
  `<leader>${LEADER}</leader>`,
  '<controlfield tag="001">1</controlfield>',
  '<datafield tag="245" ind1="1" ind2="0">',
  '<subfield code="a">Reeds</subfield>',
  '</datafield>',
  '</record>',
]
const SOUND = LINES.join('\n')
const read = (xml, strictness) => decodeWithProblems(marcxml, utf8(xml), { strictness })

test.each([
  ['tag="245"', 'tag="245" x:tag="999"', 4],
  ['tag="245"', 'x:tag="999" tag="245"', 4],
  ['tag="245"', 'x:tag="245"', 4],
  ['code="a"', 'code="a" label="Title"', 5],
  ['<record ', '<record status="d" ', 1],
])('%s written as %s changes nothing, and warns', (sound, odd, line) => {
  expect(read(SOUND.replace(sound, odd))).toMatchObject({
    records: [titled('1', 'Reeds')],
    warnings: [{ code: 'STRAY_DATA', line }],
  })
})

test('the attributes of sound files are quiet', () => {
  const xml = SOUND.replace('<record ', '<record type="Bibliographic" xsi:schemaLocation="a b" ').replace(
    'code="a"',
    'code="a" id="s1" xml:space="preserve"',
  )
  expect(read(xml, 'strict')).toEqual({ records: [titled('1', 'Reeds')], warnings: [], errors: [] })
})

test.each([
  [LEADER, 'short', 2],
  ['</leader>', `</leader>\n<leader>${LEADER}</leader>`, 3],
  ['tag="245"', 'tag=""', 4],
  ['ind2="0"', 'ind2="00"', 4],
  ['ind2="0"', 'ind2="0" ind4="1"', 4],
  [' code="a"', '', 5],
  ['Reeds', 'Reeds & rushes', 5],
  ['</datafield>', '</datafield>\nstray\n', 7],
])(
  '%s written as %j is an error at its own line, which lenient mode mends as advised',
  (sound, bad, line) => {
    const xml = SOUND.replace(sound, bad)
    expect(read(xml).errors).toMatchObject([{ line, reason: expect.stringContaining('lenient') }])
    expect(read(xml, 'lenient')).toMatchObject({ records: { length: 1 }, warnings: [{ line }], errors: [] })
  },
)

test('bytes that are not UTF-8 are reported at their line', () => {
  const { errors } = decodeWithProblems(marcxml, Buffer.from(SOUND.replace('Reeds', 'R\xe9eds'), 'latin1'))
  expect(errors).toMatchObject([{ code: 'INVALID_ENCODING', line: 5 }])
})

test.each([
  '',
  'Reeds',
  '<title>Reeds</title>',
  `${LINES[1]}<field tag="245"><sub>Reeds</sub></field>`,
  `${LINES[1]}<datafield name="245"><subfield code="a">Reeds</subfield></datafield>`,
  `${LINES[1]}<datafield tag="245"><a>Reeds</a></datafield>`,
  `${LINES[1]}<controlfield tag="001">a & b</datafield>`,
])('a record of only %j is an error at any strictness, with no advice to be lenient', (content) => {
  for (const strictness of ['normal', 'lenient']) {
    expect(read(`${LINES[0]}${content}</record>`, strictness)).toMatchObject({
      records: [],
      errors: [{ code: 'MALFORMED', reason: expect.not.stringContaining('lenient') }],
    })
  }
})

test.each(['stray', '<record><title>Reeds</title></record>', '<note/>'])(
  '%s between records is reported',
  (stray) => {
    const xml = `<collection>${SOUND}\n${stray}${SOUND}</collection>`
    const problems = [{ code: 'STRAY_DATA', line: 8 }]
    expect(read(xml)).toMatchObject({ records: { length: 2 }, warnings: problems, errors: [] })
    expect(read(xml, 'strict')).toMatchObject({ records: { length: 2 }, errors: problems })
  },
)

test.each([
  [LEADER, [field('999', '  ', 'a1'), { tag: '001', value: '1' }, { tag: '003', value: '1' }]],
  [LEADER, [{ tag: 'FMT', value: 'BK' }]],
  [LEADER, [field('001', '  ', 'a1')]],
  [LEADER, [field('Ab1', '  ', 'a1')]],
  [LEADER, [field('245', '#A', 'a1')]],
  [LEADER, [field('245', '  ', '@1')]],
  [LEADER, [field('245', '  ')]],
  [LEADER.replace('nam', 'n-m'), []],
])('a record outside the schema is written as it is, with one warning: %s %j', (leader, fields) => {
  const { options, warnings } = gather()
  expect(marcxml.decode(marcxml.encode([{ leader, fields }], options))[0].toJSON()).toEqual({
    leader,
    fields,
  })
  expect(warnings).toMatchObject([{ code: 'OUTSIDE_SCHEMA', recordNumber: 1 }])
})

test('strict mode still writes fields that are out of order', () => {
  const record = { leader: LEADER, fields: [field('999', '  ', 'a1'), { tag: '001', value: '1' }] }
  expect(marcxml.decode(marcxml.encode([record], { strictness: 'strict' }))[0].toJSON()).toEqual(record)
})

test('the fast path finds the same departures from the schema as the plain one', () => {
  const characters = [...'019azAZ |@#']
  const control = (tag) => ({ tag, value: 'x' })
  const cases = [
    ...characters.flatMap((each) => [
      [field('245', `${each} `, 'ax')],
      [field('245', ` ${each}`, 'ax')],
      [field('245', '  ', 'ax', `${each}x`)],
      ...[`${each}45`, `2${each}5`, `00${each}`, `0${each}0`].flatMap((tag) => [
        [field(tag, '  ', 'ax')],
        [control(tag)],
      ]),
    ]),
    [field('999', '  ', 'ax'), control('005')],
  ]
  const records = cases.map((fields) => ({ leader: LEADER, fields: [control('001'), ...fields] }))
  const stored = iso2709.decode(iso2709.encode(records))
  const warningsOn = (list) => {
    const warnings = []
    marcxml.encode(list, { onWarning: ({ message }) => warnings.push(message) })
    return warnings
  }
  const fast = warningsOn([...stored, ...stored])
  expect(fast.length).toBeGreaterThan(100)
  expect(fast).toEqual(warningsOn([...stored, ...stored].map((record) => record.clone())))
})
