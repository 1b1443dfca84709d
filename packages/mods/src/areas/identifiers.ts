import type { DataField } from '@mrrc/core'
import { attribute, leaf } from '../markup.js'
import { type Area, forTags } from '../rules.js'
import { build, first, joined, written } from '../subfields.js'

/** Where each type of identifier lies: the tag, first indicator (blank for any), and valid and invalid subfields. */
type Rule = [type: string, tag: string, ind1: string, valid: string, invalid: string]

const RULES: Rule[] = [
  ['lccn', '010', ' ', 'a', 'z'],
  ['isbn', '020', ' ', 'a', 'z'],
  ['issn', '022', ' ', 'a', 'zy'],
  ['issn-l', '022', ' ', 'l', 'm'],
  ['isrc', '024', '0', 'a', 'z'],
  ['upc', '024', '1', 'a', 'z'],
  ['ismn', '024', '2', 'a', 'z'],
  ['ean', '024', '3', 'a', 'z'],
  ['sici', '024', '4', 'a', 'z'],
  ['strn', '027', ' ', 'a', 'z'],
  ['coden', '030', ' ', 'a', 'z'],
  ['report number', '088', ' ', 'a', 'z'],
]
/** By the first indicator of 028. */
const PUBLISHER_NUMBERS = [
  'issue number',
  'matrix number',
  'music plate',
  'music publisher',
  'videorecording identifier',
  'publisher number',
  'distributor number',
]
const OCLC = '(OCoLC)'

function identifier(type: string | undefined, value: string, isInvalid = false, more = ''): string {
  return leaf(
    'identifier',
    value.trim(),
    attribute('type', type) + (isInvalid ? ' invalid="yes"' : '') + more,
  )
}

function standardNumbers(field: DataField): string {
  const found = RULES.filter(([, tag, ind1]) => tag === field.tag && (ind1 === ' ' || ind1 === field.ind1))
  const rules: Rule[] =
    found.length > 0 ? found : [[first(field, '2') ?? '', field.tag, field.ind1, 'a', 'z']]
  const qualifier = attribute('displayLabel', joined(field, 'q'))
  return written(field, (code, value) => {
    const rule = rules.find(([, , , valid, invalid]) => code === valid || invalid.includes(code))
    return rule ? identifier(rule[0], value.replace(/ :\s*$/, ''), code !== rule[3], qualifier) : ''
  })
}

/** The leading blanks of an LCCN are part of it: the prefix has three places before 2001, and two since. */
function padLccn(text: string): string {
  return /^\d{8}$/.test(text) ? `   ${text} ` : /^\d{10}$/.test(text) ? `  ${text}` : text
}

export const identifiers: Area = {
  toMods: {
    ...forTags(
      RULES.map(([, tag]) => tag),
      standardNumbers,
    ),
    '028': (field) =>
      identifier(
        PUBLISHER_NUMBERS[Number.parseInt(field.ind1, 10)] ?? 'publisher number',
        joined(field, 'ab'),
      ),
    '035'(field) {
      const number = first(field, 'a') ?? ''
      return number.startsWith(OCLC) && number !== OCLC
        ? identifier('oclc', number.slice(OCLC.length))
        : identifier('local', number)
    },
    '037': (field) => (first(field, 'a') ? identifier('stock number', joined(field, 'ab')) : ''),
  },
  toMarc: {
    identifier(element) {
      const type = element.attributes.type?.toLowerCase()
      const value = element.take()
      if (!value) return []
      const isInvalid = element.attributes.invalid === 'yes'
      const code = isInvalid ? 'z' : 'a'
      const rule = RULES.find(([name]) => name === type)
      if (rule) {
        const [, tag, ind1, valid, invalid] = rule
        return build(
          tag,
          `${ind1} `,
          [[isInvalid ? invalid[0]! : valid, type === 'lccn' ? padLccn(value) : value]],
          [['q', /^02[047]$/.test(tag) ? element.attributes.displayLabel : undefined]],
        )
      }
      if (type === 'oclc' || type === 'local')
        return build('035', '  ', [[code, type === 'oclc' ? OCLC + value : value]])
      if (type === 'stock number' && !isInvalid) return build('037', '  ', [['a', value]])
      const kind = isInvalid ? -1 : PUBLISHER_NUMBERS.indexOf(type ?? '')
      return kind >= 0
        ? build('028', `${kind}2`, [['a', value]])
        : build('024', type ? '7 ' : '8 ', [[code, value]], [['2', type]])
    },
  },
}
