import { type DataField, trimPunctuation } from '@mrrc/core'
import { splitAtTitle } from '@mrrc/core/internal'
import { attribute, leaf, parent } from '../markup.js'
import { type Area, type FieldRule, forTags, keyOf, type Terms } from '../rules.js'
import type { Source } from '../source.js'
import {
  build,
  first,
  joined,
  leaves,
  listed,
  type Part,
  parts,
  phrase,
  valueUri,
  written,
} from '../subfields.js'
import { pointOf } from './dates.js'
import { nameElement, readName, readNameExtras } from './names.js'
import { readTitle, titleContent, UNIFORM } from './titles.js'

/** The second indicator of 6XX. */
const AUTHORITIES: Terms = { 0: 'lcsh', 1: 'lcshac', 2: 'mesh', 3: 'nal', 5: 'cash', 6: 'rvm' }
const SUBDIVISIONS: Terms = { v: 'genre', x: 'topic', y: 'temporal', z: 'geographic' }
/** The element that opens each kind of heading. */
const HEADS: Terms = { 648: 'temporal', 650: 'topic', 651: 'geographic', 655: 'genre', 656: 'occupation' }
/** The second indicator of 653. */
const INDEX_TERMS: Terms = { 4: 'temporal', 5: 'geographic', 6: 'genre' }
/** The subfields of 662 and 752. */
const PLACES: Terms = {
  a: 'country',
  b: 'state',
  c: 'county',
  d: 'city',
  f: 'citySection',
  g: 'area',
  h: 'extraterrestrialArea',
}
const PLACE_ALIASES = new Map([
  ['continent', 'a'],
  ['province', 'b'],
  ['territory', 'b'],
  ['region', 'g'],
  ['island', 'g'],
])
/** The subfields of 255. */
const CARTOGRAPHICS: Terms = { a: 'scale', b: 'projection', c: 'coordinates' }

export const authorityOf = (field: DataField): string =>
  attribute('authority', first(field, '2') ?? AUTHORITIES[field.ind2])

/** The IRI of a term, or else its link. */
const iriOf = (element: Source | undefined): string | undefined =>
  element?.attributes.valueURI ?? element?.attributes.href

export const sourceParts = (element: Source): Part[] => [
  ['2', element.attributes.authority],
  ['0', iriOf(element)],
]

export function readAuthority(element: Source): { ind2: string; extras: Part[] } {
  const [head] = element.children
  const authority = element.attributes.authority ?? head?.attributes.authority
  for (const child of element.children)
    child.attributeAs('authority', (name) => name === authority || undefined)
  const ind2 = authority ? (keyOf(AUTHORITIES, authority) ?? '7') : '4'
  // A name gives its own IRI.
  const iri = iriOf(element) ?? (head?.name === 'name' ? undefined : iriOf(head))
  return {
    ind2,
    extras: [
      ['2', ind2 === '7' ? authority : undefined],
      ['0', iri],
    ],
  }
}

function elementsBy(names: Terms, field: DataField): string {
  return written(field, (code, value) => (names[code] ? leaf(names[code], trimPunctuation(value)) : ''))
}

/** The periods in 045 $b: c (before the common era) or d, and then the date. */
function periods(field: DataField): string {
  let index = 0
  return written(field, (code, value) =>
    code === 'b' && /^[cd]\d{4,10}$/.test(value)
      ? leaf(
          'temporal',
          (value[0] === 'c' ? '-' : '') + value.slice(1),
          ` encoding="iso8601"${pointOf(field.ind1 === '2', index++)}`,
        )
      : '',
  )
}

/** The 045 of a subject that is only coded dates. */
function readPeriods({ children, peeked }: Source): DataField[] | undefined {
  const isCoded = ({ name, peeked }: Source): boolean => name === 'temporal' && peeked.encoding === 'iso8601'
  if (peeked.authority || !children.every(isCoded)) return undefined
  const dates = children.map((child) => child.takeAs((text) => /^-?\d{4,10}$/.exec(text)?.[0]))
  if (dates.includes(undefined)) return undefined
  const isRange =
    children.length === 2 &&
    children[0]!.attributes.point === 'start' &&
    children[1]!.attributes.point === 'end'
  const values = dates.map((date) => date!.replace(/^-?/, (sign) => (sign ? 'c' : 'd')))
  return build('045', isRange ? '2 ' : dates.length > 1 ? '1 ' : '0 ', parts('b', values))
}

const heading =
  (head: (field: DataField) => string): FieldRule =>
  (field) =>
    parent('subject', head(field) + elementsBy(SUBDIVISIONS, field), authorityOf(field) + valueUri(field))
const term = (name: string): FieldRule => heading((field) => leaf(name, phrase(field, 'abcdg')))

function nameAndTitle(field: DataField): string {
  const [name, title] = splitAtTitle(field)
  // Without a title, a form subheading such as "Manuscript" still belongs to the heading.
  const work = title ? titleContent(title, UNIFORM) : leaf('title', phrase(name, 'kp'))
  return nameElement(name) + parent('titleInfo', work)
}

function readHeading(element: Source): DataField[] {
  const { ind2, extras } = readAuthority(element)
  const headings: { tag: string; ind1: string; content: Part[] }[] = []
  for (const child of element.children) {
    const open = headings.at(-1)
    const subdivision = keyOf(SUBDIVISIONS, child.name)
    const tag = keyOf(HEADS, child.name)
    if (open && subdivision) open.content.push([subdivision, child.take()])
    else if (tag) headings.push({ tag, ind1: ' ', content: [['a', child.take()]] })
    else if (child.name === 'name') {
      const name = readName(child)
      headings.push({
        tag: `6${name.kind}`,
        ind1: name.ind1,
        content: [...name.content, ...readNameExtras(child)],
      })
    } else if (child.name !== 'titleInfo') continue
    else if (open && open.tag < '630') open.content.push(...readTitle(child, 't').content)
    else {
      const { content, nonfiling } = readTitle(child)
      headings.push({ tag: '630', ind1: nonfiling, content })
    }
  }
  return headings.flatMap(({ tag, ind1, content }) => build(tag, ind1 + ind2, content, extras))
}

function readGeography(child: Source, { attributes }: Source): DataField[] {
  const partsBy = (codeOf: (name: string) => string | undefined): Part[] =>
    child.children.flatMap((each) => {
      const code = codeOf(each.name)
      return code
        ? parts(code, [each.take()], child.name === 'cartographics' && code === 'b' ? ' ;' : '')
        : []
    })
  if (child.name === 'geographicCode')
    return build('043', '  ', [[child.attributes.authority === 'iso3166' ? 'c' : 'a', child.take()]])
  if (child.name === 'cartographics')
    return build(
      '255',
      '  ',
      partsBy((name) => keyOf(CARTOGRAPHICS, name)),
    )
  if (child.name !== 'hierarchicalGeographic') return []
  return build(
    attributes.displayLabel === ADDED_PLACE ? '752' : '662',
    '  ',
    partsBy((name) => keyOf(PLACES, name) ?? PLACE_ALIASES.get(name)),
    [['2', attributes.authority]],
  )
}

/** Tells a 752, which is about where the item was made, from a 662. */
const ADDED_PLACE = 'Associated place'

export const subjects: Area = {
  toMods: {
    // 255 says the same in words.
    '034': (field, { hasMapStatement }) =>
      hasMapStatement
        ? ''
        : parent(
            'subject',
            parent(
              'cartographics',
              leaf('scale', first(field, 'b')?.replace(/^(?=\d)/, '1:')) +
                leaf('coordinates', joined(field, 'defg')),
            ),
          ),
    '045': (field) => parent('subject', periods(field)),
    '043': (field) =>
      parent(
        'subject',
        leaves(field, 'a', 'geographicCode', ' authority="marcgac"') +
          leaves(field, 'c', 'geographicCode', ' authority="iso3166"'),
      ),
    255: (field) =>
      parent(
        'subject',
        parent(
          'cartographics',
          leaf('scale', phrase(field, 'a')) +
            leaf('projection', phrase(field, 'b')) +
            leaf('coordinates', phrase(field, 'cde')),
        ),
      ),
    ...forTags(['600', '610', '611'], heading(nameAndTitle)),
    630: heading((field) => parent('titleInfo', titleContent(field, UNIFORM))),
    ...forTags(['647', '650', '654', '657', '658', '688', '690'], term('topic')),
    648: term('temporal'),
    ...forTags(['651', '691'], term('geographic')),
    653: (field) => parent('subject', leaf(INDEX_TERMS[field.ind2] ?? 'topic', listed(field, 'a', '; '))),
    656: term('occupation'),
    ...forTags(['662', '752'], (field) =>
      parent(
        'subject',
        parent('hierarchicalGeographic', elementsBy(PLACES, field)),
        attribute('authority', first(field, '2')) +
          attribute('displayLabel', field.tag === '752' ? ADDED_PLACE : ''),
      ),
    ),
  },
  toMarc: {
    subject: (element) =>
      readPeriods(element) ?? [
        ...readHeading(element),
        ...element.children.flatMap((child) => readGeography(child, element)),
      ],
  },
}
