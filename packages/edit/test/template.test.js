import { expect, test } from 'vitest'
import { field } from '../../../tests/support/records.js'
import { compileTemplate } from '../dist/index.js'

function build(template, table) {
  const warnings = []
  const onWarning = ({ message }) => warnings.push(message)
  const rows = typeof table === 'string' ? Buffer.from(table) : table
  const records = [...compileTemplate(template).build(rows, { onWarning })]
  return { records, fields: records.map(({ fields }) => fields), warnings }
}

const TITLE = '=245  00$a{{Main title}}$b{{Rest}}'

test.each(['$5 {dollar} \\ {{Rest}}', '=650  \\0$aX', 'two\nlines', '$& $1', '\u{100000}'])(
  'the cell %j is text',
  (cell) => {
    const { fields } = build(TITLE, [['Main title', 'Rest'], [cell]])
    expect(fields).toEqual([[field('245', '00', `a${cell}`)]])
  },
)

test('fills, repeats, pads and leaves out', () => {
  const template = String.raw`# A comment
=LDR  00000n{{Type|width 1}}m\a2200000\\\4500
=001  {{Id}}
=008  s{{Year|width 4}}\x
=245  1{{Skip}}$a{{Title}} {dollar}$h[text]$bby {{Id}}
=500  \\$aAlways
=650  \0$a{{Id}}$2local
=700  1\$a{{Names|split |}}$e{{Roles | split ;}}`
  const { records, fields, warnings } = build(
    template,
    'Type,Id,Year,Skip,Title,Names,Roles\ne,,,,T,,\na,7,1999-05-01,4,U,A | B|,;ed.',
  )
  expect([records[0].leader, warnings]).toEqual(['00000nem a2200000   4500', []])
  expect(fields).toEqual([
    [{ tag: '008', value: 's     x' }, field('245', '1 ', 'aT $', 'h[text]'), field('500', '  ', 'aAlways')],
    [
      { tag: '001', value: '7' },
      { tag: '008', value: 's1999 x' },
      field('245', '14', 'aU $', 'h[text]', 'bby 7'),
      field('500', '  ', 'aAlways'),
      field('650', ' 0', 'a7', '2local'),
      field('700', '1 ', 'aA'),
      field('700', '1 ', 'aB', 'eed.'),
    ],
  ])
})

test.each([
  ['semicolons under a title', 'Books, new, 2024\r\n\r\n MAIN_TITLE ;rest\r\n;\r\nCafé, 1;"“x”"\r\n'],
  ['a declared delimiter', '\ufeffsep=^\nMain title^Rest\nCafé, 1^“x”'],
  ['UTF-16', Buffer.from('\ufeffMain title\tRest\rCafé, 1\t“x”', 'utf16le')],
  ['Windows-1252', Buffer.from('Rest,Main title\n\x93x\x94,"Caf\xe9, 1"', 'latin1')],
])('reads %s', (_, table) => {
  expect(build(TITLE, table)).toMatchObject({
    fields: [[field('245', '00', 'aCafé, 1', 'b“x”')]],
    warnings: [],
  })
})

test('a title that starts with a quotation does not swallow the next row', () => {
  const { records } = build(TITLE, 'Main title\tRest\n"A" and B\t1\nC\t2\n')
  expect(records.map((record) => record.value('245', 'a'))).toEqual(['"A" and B', 'C'])
})

test.each([
  ['List\nMain title;Author\nA;B', 'no column "Rest"; its columns are "Main title", "Author"'],
  ['Main title,Rest,Rest\nA,B,C', 'columns 2 and 3 are each headed "Rest"'],
  ['', 'it is empty'],
])('refuses the table %j', (table, message) => {
  expect(() => build(TITLE, table)).toThrow(message)
})

test.each([
  ['=020  \\\\$a{{N}}', '9.78E+12', 'rounded'],
  ['=020  \\\\$a{{N}}', '198526636', 'leading zeros'],
  ['=776  08$x{{N}}', 'Jan-78', 'a date'],
  ['=500  \\\\$a{{N}}', '#REF!', 'error'],
  ['=500  \\\\$a{{N}}', 'a\nb', 'line break'],
  ['=008  {{N|width 2}}', 'eng', 'cut it to "en"'],
])('%s warns of %s', (template, cell, message) => {
  const { warnings } = build(template, [['N'], [], [cell]])
  expect(warnings).toEqual([expect.stringMatching(new RegExp(`^row 3, column "N": .*${message}`))])
})

test('warns of a row with no title, and passes over a Markdown fence', () => {
  const { records, warnings } = build(`=001  {{Id}}\n${TITLE}`, '```csv\nId,Main title,Rest\n1,,\n```\n')
  expect([records.length, warnings]).toEqual([1, [expect.stringContaining('row 3 has no title')]])
})

test('accounts for rows that are not records', () => {
  const { records, warnings } = build(TITLE, 'Main title,Rest,Note\nA,B,C,D\n,,x\nMain title,Rest,Note')
  expect([records.length, warnings.map((each) => each.slice(0, 13))]).toEqual([
    1,
    ['row 2 has "D"', 'row 3 has not', 'row 4 repeats'],
  ])
})

test.each([
  ['=245  00$a{{Title}', 'pair up'],
  ['=245  00$a{{Title|upper}}', 'expected a filter'],
  ['=245  $a{{Title}}', 'two indicators'],
  ['=245  00$'.concat('{{Title}}'), 'subfield code'],
  ['=LDR  00000nam', '24 characters'],
  ['Title', 'expected a field'],
])('explains the slip in %s', (line, message) => {
  expect(() => compileTemplate(`\n${line}`)).toThrow(new RegExp(`line 2 .*${message}`))
})
