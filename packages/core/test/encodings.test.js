import { decodeMarc8, encodeMarc8, iso2709 } from '@mrrc/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rawRecord } from '../../../tests/support/plain-iso2709.js'
import { decodeWithProblems, latin1, titled } from '../../../tests/support/records.js'

const inUtf8 = (text) => Buffer.from(text).toString('latin1')

function read(values, options, coding = ' ') {
  const fields = values.map((value) => ['500', `  \x1fa${value}`])
  const tallies = []
  const bytes = latin1(rawRecord(fields, `00000nam ${coding}2200000 i 4500`))
  const { records, ...problems } = decodeWithProblems(iso2709, bytes, {
    ...options,
    onTally: (name) => tallies.push(name),
  })
  return { values: records[0]?.values('500', 'a'), tallies, ...problems }
}

test.each([
  ['Les \xe9l\xe8ves', 'Les élèves'],
  ['R\xf8d gr\xf8d ved s\xf8en', 'Rød grød ved søen'],
  ['\x93M\xfcller\x94, \xa35', '“Müller”, £5'],
])('%j can only be Windows-1252', (bytes, text) => {
  const warnings = [{ code: 'MISLABELLED_ENCODING', reason: expect.stringContaining('Windows-1252') }]
  expect(read([bytes])).toMatchObject({ values: [text], warnings, tallies: [] })
  expect(read([bytes], { strictness: 'strict' }).errors[0].reason).toContain('--encoding')
  expect(read([bytes], { encoding: 'windows-1252' })).toMatchObject({ values: [text], warnings: [] })
})

test('a doubt changes nothing, and naming the encoding ends it', () => {
  const warnings = [{ code: 'DOUBTFUL_ENCODING', reason: expect.stringContaining('--encoding windows-1252') }]
  expect(read(['\xa312.99'])).toMatchObject({ values: ['Đ12.99'], warnings, tallies: [] })
  expect(read(['\xa312.99'], { encoding: 'marc8' })).toMatchObject({
    values: ['Đ12.99'],
    warnings: [],
    tallies: [],
  })
})

test('a record that could be either is counted, and one that could not is not', () => {
  expect(read(['r\xe3ole'])).toMatchObject({ values: ['rôle'], warnings: [], tallies: ['unprovenMarc8'] })
  for (const bytes of ['plain', '\x1b(NmIR\x1b(B \xe2e', 'T\xe5ar\xe5ikh Mi\xf2sr'])
    expect(read([bytes])).toMatchObject({ warnings: [], tallies: [] })
})

test('another alphabet is not taken for Windows-1252', () => {
  expect(read(['\xc2\xee\xe9\xed\xe0 \xe8 \xec\xe8\xf0, \xf0\xee\xec\xe0\xed \xff']).errors).toMatchObject([
    { code: 'INVALID_ENCODING' },
  ])
})

test.each([
  ['Caf\xe2e', 'Café'],
  ['\x1b(NmIR\x1b(B', 'Мир'],
])('a UTF-8 value beside %j is read as UTF-8', (bytes, text) => {
  expect(read([bytes, inUtf8('Müller à Noël')])).toMatchObject({
    values: [text, 'Müller à Noël'],
    warnings: [{ code: 'MISLABELLED_ENCODING', tag: '500' }],
  })
})

test('UTF-8 and MARC-8 in one value get a warning', () => {
  expect(read([`Caf\xe2e ${inUtf8('café')}`]).warnings[0].reason).toContain('UTF-8')
})

test.each(['café', 'à la', 'École', 'it’s', 'Łódź', 'Мир', '中国', '£5', 'Miloš', 'e\u0301'])(
  '%s encoded twice is kept, with a warning',
  (text) => {
    for (const twice of [
      inUtf8(text),
      new TextDecoder('windows-1252').decode(Buffer.from(text), { stream: true }),
    ]) {
      const warnings = [{ reason: expect.stringContaining('twice') }]
      expect(read([inUtf8(twice)], {}, 'a')).toMatchObject({ values: [twice], warnings })
    }
  },
)

test.each([
  'IRMÃ E',
  '«CAFÉ»',
  '«\xa0été\xa0»',
  '“AMANHÃ”',
  '„Gruß“',
  'VÍŠ',
  'Úžas',
  'prohlížš',
  '3×½',
  'NESTLÉ®',
  'É’s',
])('%s is sound', (text) => {
  expect(read([inUtf8(text)], {}, 'a')).toMatchObject({ values: [text], warnings: [] })
})

test("Sierra's references are expanded in any set, and Innovative's codes are kept", () => {
  expect(read(['{u12CD} e{u0301} {uD83D}{uDCD6} {up}'])).toMatchObject({
    values: ['ው é 📖 {up}'],
    warnings: [],
  })
  expect(read(['\x1b(3QG{u0654}S\x1b(B'])).toMatchObject({ values: ['رأس'], warnings: [] })
  expect(read(['\x1b$1!0!{6924f6}!0"\x1b(B'])).toMatchObject({
    values: ['一{6924f6}丁'],
    warnings: [{ tag: '500' }],
  })
})

test.each(['℗®', '©Ł', 'x℗®', '{u0041}', 'Les ľv̈es'])('our own MARC-8 for %s reads back', (text) => {
  const bytes = iso2709.encode([titled('1', text)], { encoding: 'marc8' })
  const { records, warnings } = decodeWithProblems(iso2709, bytes)
  expect([records[0].value('245', 'a'), warnings]).toEqual([text, []])
})

test('"℗®" with no escape is MARC-8, and "2ª" is UTF-8', () => {
  expect(read(['\xc2\xaa 1999'])).toMatchObject({ values: ['℗® 1999'], warnings: [] })
  expect(read(['2\xc2\xaa ed.']).values).toEqual(['2ª ed.'])
})

test('UNIMARC that declares no character set may be UTF-8, but Windows-1252 raises a doubt', () => {
  const codesFor = (title) => {
    const fields = [
      ['100', '  \x1fa20130605a19829999k  y0frey        ba'],
      ['200', `1 \x1fa${title}`],
    ]
    return decodeWithProblems(iso2709, latin1(rawRecord(fields, '00000nas  2200000   450 '))).warnings.map(
      ({ code }) => code,
    )
  }
  expect([inUtf8('année'), 'ann\xc2ee', 'ann\xe9e'].map(codesFor)).toEqual([[], [], ['DOUBTFUL_ENCODING']])
})

const normalized = (value, normalize) => {
  const text = new TextEncoder().encode(value)
  return read([Buffer.from(text).toString('latin1')], { normalize }, 'a').values[0]
}

test('long runs of marks are normalised as the engine does it', () => {
  const marks = fc.string({
    unit: fc.constantFrom(...'\u0301\u0323\u0334\u0345\u0344\u0f73\u093e\u034f\u05b7\u{1d165}\u0308'),
    minLength: 30,
    maxLength: 90,
  })
  fc.assert(
    fc.property(marks, marks, fc.constantFrom('NFC', 'NFD'), (one, other, form) => {
      const text = `${'-'.repeat(256)}ệ${one}a${other}`
      expect(normalized(text, form)).toBe(text.normalize(form))
    }),
  )
})

test('a letter with 300,000 marks goes to MARC-8 and back', () => {
  const text = `x${'\u0301\u0323'.repeat(150_000)}`
  expect(decodeMarc8(encodeMarc8(text)) === `x${'\u0323'.repeat(150_000)}${'\u0301'.repeat(150_000)}`).toBe(
    true,
  )
})
