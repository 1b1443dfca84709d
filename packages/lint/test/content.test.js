import { controlField, dataField, iso2709, MarcRecord } from '@mrrc/core'
import { expect, test } from 'vitest'
import { CONTENT_RULES, checkContent } from '../src/content/index.js'

const FIXED = '240229s2024    nyu           000 0 eng d'
const fixed = (at, text) => `008 ${FIXED.slice(0, at)}${text}${FIXED.slice(at + text.length)}`

/** `245 10|aTitle`, or `005 value`. */
function parse(line) {
  const [head, ...subfields] = line.slice(4).split('|')
  if (line < '010') return controlField(line.slice(0, 3), line.slice(4))
  return dataField(line.slice(0, 3), head, ...subfields.flatMap((text) => [text[0], text.slice(1)]))
}

/** The findings for a sound record with these lines at its end, which must be the same once it is stored. */
function check(lines, type = 'a') {
  const own = lines.split('\n')
  const base = ['001 1', ...(type === 'a' && !lines.startsWith('008') ? [`008 ${FIXED}`] : [])]
  const record = new MarcRecord(`00000n${type}m a2200000 i 4500`, [...base, ...own].map(parse))
  const [built, stored] = [record, iso2709.decode(iso2709.encode([record]), { onWarning() {} })[0]].map(
    (each) => {
      const findings = []
      checkContent(each, (finding) => findings.push(finding))
      return findings
    },
  )
  expect(stored).toEqual(built)
  for (const { tag, fieldIndex } of built) expect(record.fields[fieldIndex].tag).toBe(tag)
  return built
}

/** The rule, a fault, the same without the fault, and leader/06. */
const CASES = [
  ['invalidTimestamp', '005 20230229120000.0', '005 20240229120000.0'],
  ['invalidTimestamp', '005 20240101240000.0', '005 20240101235959.9'],
  ['invalidEntryDate', fixed(0, '241301'), fixed(0, '000229')],
  ['datesMismatch', fixed(6, 's20242025'), fixed(6, 't20242025')],
  ['datesMismatch', fixed(6, 'c2024    '), fixed(6, 'c20uu9999')],
  ['datesMismatch', fixed(6, 'd20241999'), fixed(6, 'd199u1995')],
  ['datesMismatch', fixed(6, 'r19502000'), fixed(6, 'r1950uuuu')],
  ['datesMismatch', fixed(6, 'e20241301'), fixed(6, 'e202412  ')],
  ['undefinedCode', fixed(35, 'enx'), fixed(35, '|||')],
  ['undefinedCode', fixed(15, 'qq '), fixed(15, 'fr ')],
  ['undefinedCode', '008 2401014u    8   4001aaenx0240101', '008 2401014u    8   4001aaeng0240101', 'x'],
  ['undefinedCode', '040   |ben', '040   |beng', 'z'],
  ['undefinedCode', '041 1 |aeng|hfra', '041 17|aen|hfr|2iso639-1'],
  ['undefinedCode', '043   |an-us', '043   |an-us---'],
  ['undefinedCode', '044   |aqq', '044   |agw'],
  ['deprecatedCode', fixed(35, 'scc'), fixed(35, 'srp')],
  ['deprecatedCode', '044   |age', '044   |agw'],
  ['unknownRelator', '700 1 |aX|4zzz', '700 1 |aX|4aut|4http://example.org/zzz'],
  ['unknownRelator', '500 1 |aX|4http://id.loc.gov/vocabulary/relators/zzz', '500 1 |aX|4bezf', 'z'],
  ['joinedCodes', '041 0 |aengfre', '041 0 |aeng|afre'],
  ['languageMismatch', '041 0 |afre|aeng', '041 0 |deng\n041 0 |afre'],
  ['invalidIsbn', '020   |a9780306406158', '020   |a9780306406157 (pbk.)|z9780306406158'],
  ['isbnForm', '020   |a0-306-40615-2', '020   |a0306406152'],
  ['invalidIssn', '022   |a0378-5954', '022   |a0378-5955|y0378-5954|z1'],
  ['invalidIssn', '490 0 |aS,|x2434-5610 ;', '490 0 |aS,|x2434-561X ;'],
  ['issnForm', '022   |a03785955', '022   |a0378-5955'],
  ['invalidLccn', '010   |a  200112345', '010   |a   85000002 //r86'],
  ['invalidUrl', '856 40|uwww.example.org', '856 40|uhttps://example.org/?a=1&amp;b|uurn:nbn:de:1'],
  ['invalidUrl', '856 40|uhttp://example.org/a b', '856 40|uhttp://example.org/a%20b'],
  ['missingSource', '650  7|aX', '650  7|aX|2fast\n690  7|aX\n246 17|aX'],
  ['missingSource', '750  7|aX', '650  7|aX', 'z'],
  ['missingSource', '880  7|6650-00|aX', '880  7|6690-01|aX'],
  ['unexpectedSource', '650  0|aX|2fast', '082 04|a1|223'],
  ['invalidLinkage', '880 10|aX', '880 10|6245-00/(3/r\u200f|aX'],
  ['invalidLinkage', '245 10|6880-1|aX\n880 10|6245-01|aX', '245 10|6880-01|aX\n880 10|6245-01/$1|aX'],
  ['unpairedLinkage', '245 10|6880-01|aX', '945 10|6880-01|aX'],
  ['unpairedLinkage', '880 10|6245-01|aX', '880 10|6245-00|aX'],
  ['nonfilingCount', '245 10|aThe end', '245 14|aThe end'],
  ['nonfilingCount', '245 14|aThe "end"', '245 16|a[The "end"]'],
  ['nonfilingCount', '245 14|aTheory', '245 10|aTheory'],
  ['nonfilingCount', '245 16|aWater supply', '245 13|aLa vida'],
  ['nonfilingCount', '245 11|a[Diary]', '245 10|a\x98The \x9cdiary'],
  [
    'nonfilingCount',
    '740 0 |aA guide',
    '740 0 |aA to Z\n740 0 |aLos Angeles\n740 0 |aUN forces\n740 0 |aAn die Musik\n740 0 |aDie casting',
  ],
  ['nonfilingCount', '245 13|aHē polis', '245 14|aHē polis'],
  [
    'nonfilingCount',
    `${fixed(35, 'fre')}\n245 10|aL'été`,
    `${fixed(35, 'fre')}\n245 12|aL'été\n740 0 |aA Paris`,
  ],
  ['nonfilingCount', '880 14|6245-00|aМосква', '880 12|6245-00//r|aالكتاب'],
  ['nonfilingCount', '130  0|aThe end', '730  4|aEnd', 'z'],
  ['controlCharacter', '999   |9a\tb', '999   |9a\u200db'],
  ['controlCharacter', '500   |aLong enough\x7f', '500   |a\x98A \x9cnote'],
  ['replacementCharacter', '500   |aCaf\ufffd', '500   |aCafé'],
  ['encodedTwice', '500   |aCafÃ©', '500   |a«CAFÉ»'],
  ['htmlEntity', '500   |aR &amp; D', '500   |aR&D; see http://example.org/?a&amp;b'],
  ['htmlEntity', '500   |aIt&#x2019;s', '500   |aQ & A #1;'],
]

test.each(CASES.map(([rule, faulty, sound, type = 'a']) => [rule, faulty, sound, type]))(
  '%s finds %j',
  (rule, faulty, sound, type) => {
    expect(check(faulty, type)).toMatchObject([{ rule, severity: CONTENT_RULES[rule].severity }])
    expect(check(sound, type)).toEqual([])
  },
)

test('every rule has a case', () => {
  expect(new Set(CASES.map(([rule]) => rule))).toEqual(new Set(Object.keys(CONTENT_RULES)))
})

test('a finding names its place and what is allowed', () => {
  expect(check('245 13|aThe end')).toEqual([
    {
      rule: 'nonfilingCount',
      severity: 'warning',
      tag: '245',
      subfield: 'a',
      fieldIndex: 2,
      message: expect.stringContaining('expected 4, for "The "'),
    },
  ])
})
