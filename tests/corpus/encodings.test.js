// Measures how well Windows-1252 is told from MARC-8. The figures in docs/encodings.md are printed here.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { encodeMarc8, iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { sharedFile, sharedFiles, sharedPath } from '../support/corpus.js'
import { rawRecord } from '../support/plain-iso2709.js'
import { content, decodeWithProblems, latin1 } from '../support/records.js'
import { ROMANISED, UNSEEN_ROMANISED, UNSEEN_WESTERN, WESTERN } from './encodings-phrases.js'

const BLANK_LEADER = '00000nam  2200000 i 4500'
const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte)
const WINDOWS_1252 = new TextDecoder('windows-1252').decode(ALL_BYTES, { stream: true })
/** A few records hold Latin-1 that was once read as MARC-8, as "Linköping" and a degree sign. Warning of them is right. */
const GARBLED_AT_SOURCE = /Linkp\u0332ing|Utbildningsfr\u0332v|\d\u0301ʻ/

const binary = (bytes) => Buffer.from(bytes).toString('latin1')
const asMarc8 = (text) => binary(encodeMarc8(text))
/** As an editor saves it: what the code page lacks becomes a question mark. */
const asWindows1252 = (text) =>
  Array.from(text, (each) =>
    WINDOWS_1252.includes(each) ? String.fromCharCode(WINDOWS_1252.indexOf(each)) : '?',
  ).join('')
const hasHighByte = (values) => values.some((value) => /[\x80-\xff]/.test(value))
const recordOf = (values) =>
  latin1(
    rawRecord(
      values.map((value) => ['500', `  \x1fa${value}`]),
      BLANK_LEADER,
    ),
  )

/** The values that are not ASCII, of each distinct record that has some. Text that is itself garbled is left out. */
function realRecords() {
  const found = new Map()
  for (const folder of ['corpus', 'crosswalks']) {
    for (const name of readdirSync(sharedPath(folder), { recursive: true })) {
      if (!/\.(mrc|dat|marc)$/.test(name)) continue
      const { records, warnings } = decodeWithProblems(iso2709, sharedFile(`${folder}/${name}`), {
        normalize: 'NFC',
      })
      const damaged = new Set(
        warnings
          .filter(({ reason }) => /twice|escape|accent|1252/.test(reason))
          .map((each) => each.controlNumber),
      )
      for (const record of records) {
        const values = record.fields
          .flatMap(({ subfields = [] }) => subfields.map(({ value }) => value))
          .filter((value) => /[^\0-\x7f]/.test(value) && value.length < 2000)
        if (values.length > 0 && !GARBLED_AT_SOURCE.test(values.join()) && !damaged.has(record.value('001')))
          found.set(values.join(), values)
      }
    }
  }
  return [...found.values()]
}

function judge(name, records) {
  const tally = { total: records.length, warned: [], silent: [], changed: [] }
  for (const bytes of records) {
    const read = decodeWithProblems(iso2709, bytes)
    const declared = decodeWithProblems(iso2709, bytes, { encoding: 'marc8' })
    const problems = [...read.warnings, ...read.errors].filter(({ code }) => /ENCODING/.test(code))
    if (problems.length > 0) tally.warned.push(problems[0].reason)
    else
      tally.silent.push(
        binary(bytes)
          .match(/\w*[\x80-\xff][\w\x80-\xff]*/g)
          ?.join(' '),
      )
    if (JSON.stringify(content(read.records)) !== JSON.stringify(content(declared.records)))
      tally.changed.push(problems[0]?.reason)
  }
  console.log(
    `${name}: ${tally.total} records, ${tally.warned.length} reported, ${tally.changed.length} read otherwise`,
  )
  return tally
}

function expectTold(name, texts) {
  const { total, silent } = judge(
    name,
    texts
      .map((values) => values.map(asWindows1252))
      .filter(hasHighByte)
      .map(recordOf),
  )
  expect(total).toBeGreaterThan(90)
  expect(silent.length / total, silent.join('\n')).toBeLessThan(0.1)
}

function expectLeftAlone(name, records, mostWarned = 0.005) {
  const { total, warned, changed } = judge(name, records)
  expect(total).toBeGreaterThan(100)
  expect(changed).toEqual([])
  expect(warned.length / total, warned.join('\n')).toBeLessThan(mostWarned)
}

const real = realRecords()
const alone = (phrases) => phrases.map((phrase) => [phrase])
const inMarc8 = (texts) =>
  texts
    .map((values) => values.map(asMarc8))
    .filter(hasHighByte)
    .map(recordOf)

test('real records in Windows-1252 are told', () => expectTold('real, Windows-1252', real))
test('short phrases in Windows-1252 are told', () => expectTold('phrases, Windows-1252', alone(WESTERN)))
test('real records in our MARC-8 are left alone', () => expectLeftAlone('real, our MARC-8', inMarc8(real)))
test('short phrases in MARC-8 are left alone', () =>
  expectLeftAlone('phrases, MARC-8', inMarc8(alone([...WESTERN, ...ROMANISED]))))
test('unseen phrases in Windows-1252 are told', () =>
  expectTold('unseen, Windows-1252', alone(UNSEEN_WESTERN)))
// One Czech word alone can be a French one: the bytes of "Tři" are those of "Téri".
test('unseen phrases in MARC-8 are left alone', () =>
  expectLeftAlone('unseen, MARC-8', inMarc8(alone([...UNSEEN_WESTERN, ...UNSEEN_ROMANISED])), 0.02))

test("real records in yaz's MARC-8 are left alone", () => {
  const folder = mkdtempSync(join(tmpdir(), 'mrrc-'))
  const file = join(folder, 'utf8.mrc')
  writeFileSync(
    file,
    Buffer.concat(
      real.map((values) => recordOf(values.map((value) => binary(Buffer.from(value.normalize('NFD')))))),
    ),
  )
  const output = execFileSync('yaz-marcdump', ['-f', 'utf8', '-t', 'marc8', '-o', 'marc', '-l', '9=32', file])
  rmSync(folder, { recursive: true })
  const records = binary(output)
    .split(/(?<=\x1d)/)
    .filter((record) => hasHighByte([record]))
  expectLeftAlone("real, yaz's MARC-8", records.map(latin1))
})

test("pymarc's lines are left alone", () => {
  const lines = binary(sharedFile('corpus/peers/pymarc/test_marc8.txt')).trim().split('\n')
  expectLeftAlone("pymarc's lines", alone(lines).map(recordOf))
})

test.each(sharedFiles('corpus/gpo', /\.mrc$/))('%s gets no warning of its encoding', (path) => {
  const { warnings } = decodeWithProblems(iso2709, sharedFile(path))
  expect(warnings.filter(({ reason }) => /1252|twice|UTF-8/.test(reason))).toEqual([])
})
