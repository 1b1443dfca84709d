import { decodeMarc8, encodeMarc8, iso2709 } from '@mrrc/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText } from '../../../tests/support/arbitraries.js'
import { rawRecord } from '../../../tests/support/plain-iso2709.js'
import { runWithSmallHeap } from '../../../tests/support/process.js'
import { content, decodeWithProblems, gather, latin1, thrownBy } from '../../../tests/support/records.js'

test.each([
  ['Dvo\xe9r\xe2ak', 'Dvořák'],
  ['Vi\xf2\xe3et', 'Việt'],
  ['\xe1\xbc', 'ờ'],
  ['\xebt\xecs', 't\ufe20s\ufe21'],
  ['H\x1bb2\x1bsO', 'H₂O'],
  ['\x1b(NmIR\x1b(B', 'Мир'],
  ['\x1b)Q\xc4\x1b)E', 'ё'],
  ['\x1b$1!04\x1b(B', '中'],
  ['&#x2019;&#x1F4D6;', '’📖'],
  ['&#x0026;#x41;', '&#x41;'],
])('%j is %s, both ways', (bytes, text) => {
  expect(decodeMarc8(latin1(bytes))).toBe(text)
  expect(encodeMarc8(text)).toEqual(latin1(bytes))
})

test.each([
  ['\x1b)N\xed\xc9\xd2', 'Мир'],
  ['\x1b$)1\xa1\xb0\xb4', '中'],
  ['\x1b$,1!04 !04', '中 中'],
  ['\x1b)Q\xc4\x1b)!E\xe2e', 'ёé'],
  ['\x1bga\x1bs', 'α'],
  ['\xe2&#x0259;', 'ə\u0301'],
  ['&#xD83D;&#xDCD6; &#xD83D; &#x110000;', '📖 &#xD83D; &#x110000;'],
])('%j decodes to %s', (bytes, text) => {
  expect(decodeMarc8(latin1(bytes))).toBe(text)
})

test('a double mark is written as its halves', () => {
  expect(encodeMarc8('t\u0361s n\u0360g')).toEqual(latin1('\xebt\xecs \xfan\xfbg'))
})

test('any text survives a round trip, in NFC', () => {
  const scripts = fc.string({
    unit: fc.constantFrom(
      ...'aoơЖёйάאَبپ中한²₂ &#x;',
      '\u0301',
      '\u0323',
      '\u031b',
      '\u05b7',
      '\u0670',
      '\u1ab0',
    ),
  })
  fc.assert(
    fc.property(fc.oneof(anyText, scripts), (text) => {
      fc.pre(!/[\u0360\u0361]/.test(text))
      expect(decodeMarc8(encodeMarc8(text))).toBe(text.normalize('NFC'))
    }),
    { numRuns: 3000 },
  )
})

test('an unknown escape is kept with a warning, and a byte with no meaning is an error', () => {
  const { options, warnings } = gather()
  expect(decodeMarc8(latin1('a\x1b("Sb\x1b'), options)).toBe('a\x1b("Sb\x1b')
  expect(warnings).toMatchObject([{ code: 'UNKNOWN_ESCAPE', offset: 1 }, { offset: 6 }])
  expect(thrownBy(() => decodeMarc8(latin1('a\xff')))).toMatchObject({ code: 'INVALID_ENCODING', offset: 1 })
  expect(decodeMarc8(latin1('\x1b$1!0\x1b(Bx'), { strictness: 'lenient' })).toBe('\ufffdx')
})

test('the tables are not unpacked for UTF-8', () => {
  const { stdout } = runWithSmallHeap(`
    const original = atob
    let longest = 0
    globalThis.atob = (text) => ((longest = Math.max(longest, text.length)), original(text))
    const { iso2709, decodeMarc8 } = await import('@mrrc/core')
    iso2709.decode(iso2709.encode([{ leader: '00000nam a2200000 i 4500', fields: [{ tag: '001', value: '中' }] }]))
    const before = longest
    decodeMarc8(Buffer.from('\\x1b$1!04'))
    console.log(before < 10000, longest > 10000)`)
  expect(stdout).toBe('true true\n')
})

test('the fast path for MARC-8 records agrees with the plain one', () => {
  const pieces = [
    'a',
    'e ',
    '.',
    '\xe2',
    '\xf2\xe3',
    '\xeb',
    '\xa1',
    '\x88',
    '\xa0',
    '\xc3\xa9',
    '&#x41;',
    '\x1fb',
    '\x1b(N',
    '\x1b(B',
    '\x1b)Q',
    '\xc4',
    '\x1b$1',
    '!04',
    '!# ',
    '\x1b(3',
    't',
    'k',
    '\x1b(S',
    '\x1bb',
    '2',
    '\x1bs',
    '\x1b',
  ]
  const value = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((list) => list.join(''))
  fc.assert(
    fc.property(value, value, (id, title) => {
      const sound = rawRecord(
        [
          ['001', `x${id}`],
          ['245', `10\x1fa${title}`],
        ],
        '00000nam  2200000 i 4500',
      )
      const read = (record) => {
        const { records, warnings, errors } = decodeWithProblems(iso2709, latin1(record))
        return [
          content(records),
          [...warnings, ...errors].map(({ code }) => code).filter((code) => code !== 'WRONG_LENGTH'),
        ]
      }
      // A wrong length sends the record down the plain path.
      expect(read(sound)).toEqual(read(`00000${sound.slice(5)}`))
    }),
    { numRuns: 5000 },
  )
})
