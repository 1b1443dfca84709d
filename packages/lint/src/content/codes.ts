import type { RecordKind } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { codeList } from '../definitions/index.js'
import { type Checks, type Cursor, each, type FieldCheck } from './cursor.js'

const LIST_NAMES = {
  languages: 'MARC Code List for Languages',
  countries: 'MARC Code List for Countries',
  areas: 'MARC Code List for Geographic Areas',
  relators: 'MARC Code List for Relators',
}
type List = keyof typeof LIST_NAMES

const AREA_LENGTH = 7
const LANGUAGE_SUBFIELDS = 'abdefghijkmnpqrt'
const RELATOR_URI = /^https?:\/\/id\.loc\.gov\/vocabulary\/relators\/([^./#?]*)/
const URI = /^[a-z][a-z\d+.-]*:\S+$/i

const lists: Partial<Record<List, Map<string, boolean>>> = {}

/** Each code as it stands in a subfield, and whether it is current. */
function load(list: List): Map<string, boolean> {
  return new Map(
    Object.entries(codeList(list)).map(([code, definition]) => [
      list === 'areas' ? code.padEnd(AREA_LENGTH, '-') : code.trimEnd(),
      !definition.deprecated,
    ]),
  )
}

/** `place` is a subfield's code, or positions of 008. */
function checkCode(field: Cursor, list: List, code: string, place: string): void {
  lists[list] ??= load(list)
  const isCurrent = lists[list].get(code)
  if (isCurrent) return
  const [subfield, where] = place.length === 1 ? [place, ''] : [undefined, ` in ${place}`]
  const name = LIST_NAMES[list]
  if (isCurrent === false) {
    field.report(
      'deprecatedCode',
      `${quote(code)}${where} is obsolete; use a current code from the ${name}`,
      subfield,
    )
    return
  }
  const form = list === 'areas' ? ', filled with hyphens to seven characters' : ''
  const message = `expected a code from the ${name}${where}${form}, found ${quote(code)}`
  field.report(list === 'relators' ? 'unknownRelator' : 'undefinedCode', message, subfield)
}

const coded = (code: string, list: List): FieldCheck =>
  each(
    code,
    (field, value) => checkCode(field, list, value, code),
    list === 'languages' ? 'language' : undefined,
  )

const isUncoded = (language: string): boolean => language === '   ' || language === '|||' || language === ''

export function checkFixedCodes(field: Cursor, fixed: string): void {
  if (field.kind === 'authority') return
  const isHoldings = field.kind === 'holdings'
  const language = isHoldings ? fixed.slice(22, 25) : fixed.slice(35, 38)
  if (!isUncoded(language)) checkCode(field, 'languages', language, isHoldings ? '008/22-24' : '008/35-37')
  if (isHoldings) return
  const country = fixed.slice(15, 18)
  if (country !== '|||') checkCode(field, 'countries', country.trimEnd() || country, '008/15-17')
}

const hasOwnSource = (field: Cursor): boolean => field.indicator(2) === '7' || field.find('2') >= 0

function checkLanguages(field: Cursor): void {
  if (hasOwnSource(field)) return
  for (let at = field.first; at < field.end; at++) {
    const code = field.code(at)
    const value = field.value(at)
    if (value === '' || !LANGUAGE_SUBFIELDS.includes(code)) continue
    if (/^(?:[a-z]{3}){2,}$/.test(value)) {
      field.report('joinedCodes', `expected a subfield for each language code, found ${quote(value)}`, code)
      for (const language of value.match(/.../g)!) checkCode(field, 'languages', language, code)
    } else checkCode(field, 'languages', value, code)
  }
  compareWithFixedLanguage(field)
}

/** The first language of the text ($a) or of what is sung or spoken ($d) is also the one in 008. */
function compareWithFixedLanguage(field: Cursor): void {
  const { language } = field
  if (isUncoded(language) || language === 'mul' || field.hasComparedLanguage) return
  const firsts = [field.find('a'), field.find('d')].filter((at) => at >= 0)
  if (firsts.length === 0) return
  field.hasComparedLanguage = true
  if (firsts.some((at) => field.value(at).slice(0, 3).toLowerCase() === language)) return
  const message = `expected the language of 008/35-37, ${quote(language)}, to come first; found ${quote(field.value(firsts[0]!))}`
  field.report('languageMismatch', message, field.code(firsts[0]!))
}

const checkRelatorUri = each('4', (field, value) => {
  const code = RELATOR_URI.exec(value)?.[1]
  if (code !== undefined) checkCode(field, 'relators', code, '4')
})

const checkRelator = each('4', (field, value) => {
  const code =
    value.length === 3 ? value : (RELATOR_URI.exec(value)?.[1] ?? (URI.test(value) ? undefined : value))
  if (code !== undefined) checkCode(field, 'relators', code, '4')
})

export function codeChecks(kind: RecordKind): Checks {
  const cataloguingLanguage: Checks[number] = ['040', coded('b', 'languages')]
  if (kind === 'holdings') return [cataloguingLanguage]
  const associatedLanguage = coded('a', 'languages')
  const shared: Checks = [
    cataloguingLanguage,
    ['043', coded('a', 'areas')],
    ['377', (field) => hasOwnSource(field) || associatedLanguage(field)],
  ]
  // Between headings, and between resources, $4 has codes from lists that the field does not name.
  if (kind === 'authority') return [...shared, ['400 410 411 430 451 500 510 511 530 551', checkRelatorUri]]
  return [
    ...shared,
    ['041', checkLanguages],
    ['044', coded('a', 'countries')],
    ['242', coded('y', 'languages')],
    ['775', coded('e', 'languages')],
    ['775', coded('f', 'countries')],
    ['100 110 111 600 610 611 700 710 711 720 800 810 811', checkRelator],
    ['630 650 651 654 662 730 751 752 758', checkRelatorUri],
  ]
}
