import type { DataField } from '@mrrc/core'
import { splitAtTitle } from '@mrrc/core/internal'
import { attribute, leaf, parent } from '../markup.js'
import { type Area, type FieldRule, forTags, keyOf, type Terms } from '../rules.js'
import type { Source } from '../source.js'
import { build, first, joined, leaves, type Part, parts, phrase, written } from '../subfields.js'
import { readLinks } from './locations.js'
import { nameElement, readName, readNameExtras } from './names.js'
import { readTitle, titleContent, UNIFORM } from './titles.js'

const LINK_TYPES: Terms = {
  760: 'series',
  773: 'host',
  774: 'constituent',
  775: 'otherVersion',
  776: 'otherFormat',
  780: 'preceding',
  785: 'succeeding',
  786: 'original',
}
/** Links that are read back as the tag above with the same type, or else as 787. */
const OTHER_LINK_TYPES: Terms = {
  762: '',
  765: 'otherVersion',
  767: 'otherVersion',
  770: 'constituent',
  772: 'host',
  777: '',
  787: '',
}
/** The subfields of a linking entry that hold an identifier. */
const IDENTIFIERS: Terms = { w: 'local', x: 'issn', z: 'isbn', y: 'coden', r: 'report number', o: 'other' }

function identifiersIn(field: DataField, codes: string): string {
  return written(field, (code, value) =>
    codes.includes(code)
      ? leaf('identifier', value.trim().replace(/ ?[;.,]$/, ''), ` type="${IDENTIFIERS[code]}"`)
      : '',
  )
}

const title = (text: string, attributes = ''): string => parent('titleInfo', leaf('title', text), attributes)

/** 773 $q is volume:issue:part<first page. */
function enumeration(field: DataField): string {
  const text = first(field, 'q')
  if (!text) return ''
  const [numbers = '', ...page] = text.split('<')
  const details = numbers
    .split(':')
    .map((number, at) => parent('detail', leaf('number', number), ` level="${at + 1}"`))
  return details.join('') + parent('extent', leaf('start', page.join('<')), ' unit="page"')
}

const link: FieldRule = (field) =>
  parent(
    'relatedItem',
    title(phrase(field, 't')) +
      title(phrase(field, 's'), ' type="uniform"') +
      title(phrase(field, 'p'), ' type="abbreviated"') +
      parent('name', leaves(field, 'a', 'namePart')) +
      parent('originInfo', leaves(field, 'b', 'edition') + leaves(field, 'd', 'publisher')) +
      parent('physicalDescription', leaves(field, 'h', 'extent')) +
      parent('part', leaves(field, 'g', 'text') + enumeration(field)) +
      leaves(field, 'n', 'note') +
      identifiersIn(field, 'wxzyro'),
    attribute('type', LINK_TYPES[field.tag] ?? OTHER_LINK_TYPES[field.tag]) +
      attribute('displayLabel', first(field, 'i')),
  )

const series = (work: DataField, name = ''): string =>
  parent(
    'relatedItem',
    parent('titleInfo', titleContent(work, UNIFORM, { numbers: 'nv' })) + name + identifiersIn(work, 'x'),
    ' type="series"',
  )

/** A series as it stands on the item, with its number. */
const seriesStatement = (field: DataField): string =>
  parent(
    'relatedItem',
    parent('titleInfo', titleContent(field, 'a', { numbers: 'nv' })) + identifiersIn(field, 'x'),
    ' type="series"',
  )

function readSeries(element: Source, work: Source): DataField[] {
  const [name] = element.all('name').slice(0, 1).map(readName)
  const { content, nonfiling } = readTitle(work, name ? 't' : 'a')
  const last = content.at(-1)!
  if (last[0] === 'n') content.splice(-1, 1, ['v', last[1], ' ;'])
  const issn: Part[] = [
    [
      'x',
      element
        .all('identifier')
        .find(({ attributes }) => attributes.type === 'issn')
        ?.take(),
    ],
  ]
  return name
    ? build(`8${name.kind}`, `${name.ind1} `, [...name.content, ...content], issn)
    : build('830', ` ${nonfiling}`, content, issn)
}

const textOf = (content: Part[]): string =>
  build('000', '  ', content)
    .map((field) => joined(field, 'abcdenp'))
    .join('')

function readRelated(element: Source): DataField[] {
  const { type } = element.peeked
  element.attributeAs('type', (name) => name === 'isReferencedBy' || keyOf(LINK_TYPES, name))
  const works = element.all('titleInfo')
  const [name] = element.all('name')
  const links = element.all('location').flatMap((location) => readLinks(location, '2'))
  if (type === 'series' && works[0]) return [...readSeries(element, works[0]), ...links]
  if (type === 'isReferencedBy' && works[0])
    return [
      ...build('510', '0 ', [
        ['a', textOf(readTitle(works[0]).content)],
        ['c', element.takeAll('part', 'text').join(', ')],
      ]),
      ...links,
    ]
  if (name?.attributes.type && works[0] && (!type || type === 'constituent')) {
    const { kind, ind1, content: heading } = readName(name)
    const content = [...heading, ...readNameExtras(name)]
    return [
      ...build(`7${kind}`, ind1 + (type ? '2' : ' '), [
        ['i', element.attributes.displayLabel],
        ...content,
        ...readTitle(works[0], 't').content,
      ]),
      ...links,
    ]
  }
  const titleOfType = (...types: (string | undefined)[]): string | undefined => {
    const work = works.find(({ attributes }) => types.includes(attributes.type))
    return work && textOf(readTitle(work).content)
  }
  const details = element
    .all('part', 'detail')
    .map((detail) => [...detail.takeAll('caption'), ...detail.takeAll('number')].join(' '))
  const pages = element
    .all('part', 'extent')
    .map((extent) => [...extent.takeAll('start'), ...extent.takeAll('end')].join('-'))
  const content: Part[] = [
    ['a', name && textOf(readName(name).content)],
    ['s', titleOfType('uniform')],
    ['t', titleOfType(undefined, 'alternative', 'translated')],
    ['p', titleOfType('abbreviated')],
    ['b', element.takeAll('originInfo', 'edition').join(', ')],
    [
      'd',
      [...element.takeAll('originInfo', 'publisher'), ...element.takeAll('originInfo', 'dateIssued')].join(
        ', ',
      ),
    ],
    ['h', element.takeAll('physicalDescription', 'extent').join(', ')],
    ...parts('g', [
      ...element.takeAll('part', 'text'),
      ...details,
      ...element.takeAll('part', 'date'),
      ...pages,
    ]),
    ...parts('n', element.takeAll('note')),
    ...element
      .all('identifier')
      .map(
        (each): Part => [each.attributeAs('type', (kind) => keyOf(IDENTIFIERS, kind)) ?? 'o', each.take()],
      ),
  ]
  const tag = keyOf(LINK_TYPES, type) ?? '787'
  const label = element.attributes.displayLabel ?? element.attributes.otherType
  const fields = build(tag, tag === '780' || tag === '785' ? '00' : label ? '08' : '0 ', content)
  if (label) fields[0]?.subfields.unshift({ code: 'i', value: label })
  return [...fields, ...links]
}

export const related: Area = {
  toMods: {
    440: seriesStatement,
    // A traced series (first indicator 1) is given by its 8XX.
    490: (field, { hasSeriesEntry }) => (field.ind1 === '1' && hasSeriesEntry ? '' : seriesStatement(field)),
    510: (field) =>
      parent(
        'relatedItem',
        title(phrase(field, 'a')) + parent('part', leaves(field, 'bc', 'text')),
        ' type="isReferencedBy"',
      ),
    534: (field) =>
      parent(
        'relatedItem',
        title(phrase(field, 't')) +
          parent('name', leaves(field, 'a', 'namePart')) +
          parent('originInfo', leaves(field, 'b', 'edition') + leaves(field, 'c', 'publisher')) +
          leaves(field, 'n', 'note') +
          identifiersIn(field, 'xz'),
        ' type="original"',
      ),
    ...forTags([...Object.keys(LINK_TYPES), ...Object.keys(OTHER_LINK_TYPES)], link),
    ...forTags(['800', '810', '811'], (field) => {
      const [name, work] = splitAtTitle(field)
      return series(work ?? { ...field, subfields: [] }, nameElement(name))
    }),
    830: (field) => series(field),
  },
  toMarc: { relatedItem: readRelated },
}
