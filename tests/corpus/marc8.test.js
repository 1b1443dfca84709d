import { decodeMarc8, encodeMarc8, iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { sharedFile } from '../support/corpus.js'
import { content, decodeWithProblems, latin1, textOf } from '../support/records.js'

const lines = (path, encoding) =>
  Buffer.from(sharedFile(path)).toString(encoding).replace(/\n$/, '').split('\n')

test('a MARC-8 file reads as its UTF-8 twin does', () => {
  const read = (name) =>
    content(iso2709.decode(sharedFile(`corpus/gpo/nistir.${name}.mrc`), { normalize: 'NFC' }))
  // The publisher's twin has U+0361 between two letters, where MARC-8's halves decode to U+FE20 and U+FE21.
  const joinLigatures = (records) =>
    JSON.parse(JSON.stringify(records).replace(/\ufe20(.)\ufe21/g, '\u0361$1'))
  expect(joinLigatures(read('marc8'))).toEqual(read('utf8'))
})

test("pymarc's 1,515 lines decode to their UTF-8 twins", () => {
  const decoded = lines('corpus/peers/pymarc/test_marc8.txt', 'latin1').map((line) =>
    decodeMarc8(latin1(line)),
  )
  expect(decoded).toHaveLength(1515)
  expect(decoded).toEqual(lines('corpus/peers/pymarc/test_utf8.txt', 'utf8'))
})

test('every table entry decodes, and survives a trip to MARC-8 and back', () => {
  const rows = textOf(sharedFile('standards/marc8.tsv')).trim().split('\n').slice(1)
  const wrong = []
  for (const row of rows) {
    const [set, code, unicode, alternative, combining] = row.split('\t')
    const character = String.fromCodePoint(
      Number.parseInt(alternative.startsWith('FE2') ? alternative : unicode, 16),
    )
    const text = (combining === '1' ? `x${character}` : character).normalize('NFC')
    if (decodeMarc8(encodeMarc8(text)) !== text) wrong.push(`trip ${row}`)
    if (character < ' ') continue
    if (textOf(encodeMarc8(text)).includes('&#x')) wrong.push(`reference ${row}`)

    const name = String.fromCharCode(Number.parseInt(set, 16))
    const codes = [...Buffer.from(code, 'hex')]
    const isFixed = character === ' ' || (codes[0] >= 0x80 && codes[0] < 0xa0)
    for (const [side, high] of [
      ['(', 0],
      [')', 0x80],
    ]) {
      const bytes = String.fromCharCode(...codes.map((byte) => (isFixed ? byte : (byte & 0x7f) | high)))
      const source = `\x1b${set === '31' ? '$' : ''}${side}${name}${bytes}${combining === '1' ? '\x1b(Bx' : ''}`
      if (decodeMarc8(latin1(source)) !== text) wrong.push(`${side} ${row}`)
    }
  }
  expect(rows.length).toBeGreaterThan(16_000)
  expect(wrong).toEqual([])
})

test('a title with a damaged escape keeps its text and gets a warning', () => {
  const { records, warnings, errors } = decodeWithProblems(
    iso2709,
    sharedFile('corpus/gpo/miscellaneous-publications.marc8.mrc'),
  )
  expect(errors).toEqual([])
  expect(warnings[0]).toMatchObject({ code: 'UNKNOWN_ESCAPE', tag: '245', subfield: 'a' })
  expect(records[warnings[0].recordNumber - 1].value('245', 'a')).toMatch(
    /^Temperature interconversion tables .+\x1b\("S.+ and melting points of the chemical elements/,
  )
})
