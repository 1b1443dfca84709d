import { type DataField, trimPunctuation } from '@mrrc/core'
import { splitAtTitle } from '@mrrc/core/internal'
import { attribute, leaf, parent, toUri } from '../markup.js'
import { type Area, type FieldRule, forTags } from '../rules.js'
import type { Source } from '../source.js'
import { build, joined, leaves, type Part, parts, phrase, taken, written } from '../subfields.js'
import { mainNameOf } from './main-name.js'
import { titleContent, UNIFORM } from './titles.js'

/** A body and each of its units is a part, and so is the number, date and place of a meeting. */
function corporateParts(field: DataField): string {
  let xml = ''
  let meeting = ''
  for (const { code, value } of taken(field, 'abcdn')) {
    if ('cdn'.includes(code)) meeting += ` ${value.trim()}`
    else {
      xml += leaf('namePart', meeting && trimPunctuation(meeting)) + leaf('namePart', trimPunctuation(value))
      meeting = ''
    }
  }
  return xml + leaf('namePart', meeting && trimPunctuation(meeting))
}

function typeAndParts(field: DataField): [type: string, parts: string] {
  if (field.tag.endsWith('10')) return ['corporate', corporateParts(field)]
  if (field.tag.endsWith('11')) return ['conference', leaf('namePart', phrase(field, 'acdenq'))]
  return [
    field.ind1 === '3' ? 'family' : 'personal',
    leaf('namePart', phrase(field, 'aq')) +
      leaf('namePart', phrase(field, 'bc'), ' type="termsOfAddress"') +
      leaves(field, 'd', 'namePart', ' type="date"'),
  ]
}

function roles(field: DataField): string {
  const term = field.tag.endsWith('11') ? 'j' : 'e'
  return written(field, (code, value) => {
    if (code === term) return parent('role', leaf('roleTerm', trimPunctuation(value), ' type="text"'))
    return code === '4'
      ? parent('role', leaf('roleTerm', value.trim(), ' type="code" authority="marcrelator"'))
      : ''
  })
}

/** The <name> of an X00, X10 or X11. */
export function nameElement(field: DataField, attributes = '', identifiers = ''): string {
  const [type, content] = typeAndParts(field)
  return (
    content &&
    parent(
      'name',
      content + leaves(field, 'u', 'affiliation') + roles(field) + identifiers,
      ` type="${type}"${attributes}`,
    )
  )
}

export interface Heading {
  /** The last two digits of the tag. */
  kind: string
  ind1: string
  content: Part[]
}

/** A name's roles, affiliations and identifiers, which close the field. */
export function readNameExtras(element: Source): Part[] {
  const { type, valueURI } = element.attributes
  const terms = element
    .all('role', 'roleTerm')
    .map(
      (term): Part =>
        term.attributes.type === 'code'
          ? ['4', term.take()]
          : [type === 'conference' ? 'j' : 'e', term.take(), ','],
    )
  const identifiers = new Set([
    ...element.takeAll('nameIdentifier'),
    valueURI ?? element.attributes.href ?? '',
  ])
  return [['u', element.takeAll('affiliation').join('; ')], ...terms, ...parts('0', [...identifiers])]
}

export function readName(element: Source): Heading {
  const { type } = element.attributes
  const ofType = (wanted?: string): string[] =>
    element.all('namePart').flatMap((part) => (part.attributes.type === wanted && part.take()) || [])
  const inverted = [ofType('family').join(' '), ofType('given').join(' ')].filter(Boolean).join(', ')
  const whole = [...(inverted ? [inverted] : []), ...ofType(undefined)]
  const [head, ...units] = whole.length > 0 ? whole : element.takeAll('displayForm')
  if (type === 'conference')
    return { kind: '11', ind1: '2', content: [['a', head], ...parts('e', units, '.')] }
  if (type === 'corporate') {
    const content = units.map((unit): Part => (unit.startsWith('(') ? ['n', unit] : ['b', unit, '.']))
    return { kind: '10', ind1: '2', content: [['a', head], ...content] }
  }
  const name = [head, ...units].join(', ')
  const content: Part[] = [
    ['a', name],
    ...ofType('termsOfAddress').map((term): Part => ['c', term, term.startsWith('(') ? '' : ',']),
    ['d', ofType('date').join(', '), ','],
  ]
  return { kind: '00', ind1: type === 'family' ? '3' : name.includes(',') ? '1' : '0', content }
}

/** Where a name has several identifiers, the first IRI is that of the name, and the rest are further identifiers. */
function contributor(field: DataField, attributes = ''): string {
  const found = taken(field, '01')
  if (found.length === 0) return nameElement(field, attributes)
  const identifiers = [...new Set(found.map(({ value }) => value.trim().replace(/^\(uri\) ?/, '')))]
  const iri = identifiers.length > 1 ? identifiers.find((each) => /^https?:/.test(each)) : undefined
  const others = identifiers.map((each) =>
    each === iri ? '' : leaf('nameIdentifier', trimPunctuation(each)),
  )
  return nameElement(field, attributes + attribute('valueURI', iri && toUri(iri)), others.join(''))
}

const mainEntry: FieldRule = (field, { hasUniformTitle }) =>
  contributor(field, hasUniformTitle ? ' usage="primary" nameTitleGroup="1"' : ' usage="primary"')

/** An added entry with a title names a work, not a contributor. */
const addedEntry: FieldRule = (field) => {
  const [name, title] = splitAtTitle(field)
  if (!title) return contributor(field)
  return parent(
    'relatedItem',
    parent('titleInfo', titleContent(title, UNIFORM)) + nameElement(name),
    (field.ind2 === '2' ? ' type="constituent"' : '') + attribute('displayLabel', joined(field, 'i')),
  )
}

export const names: Area = {
  toMods: {
    ...forTags(['100', '110', '111'], mainEntry),
    ...forTags(['700', '710', '711'], addedEntry),
    720: (field) =>
      parent(
        'name',
        leaf('namePart', joined(field, 'a')) + roles(field),
        field.ind1 === '1' ? ' type="personal"' : '',
      ),
  },
  toMarc: {
    name(element, draft) {
      const { kind, ind1, content } = readName(element)
      const extras = readNameExtras(element)
      if (element === mainNameOf(draft)) return build(`1${kind}`, `${ind1} `, content, extras)
      if (element.attributes.type) return build(`7${kind}`, `${ind1} `, content, extras)
      return build('720', '  ', [['a', content.flatMap(([, value]) => value || []).join(', ')]], extras)
    },
  },
}
