import { type DataField, trimPunctuation } from '@mrrc/core'
import { NAMESPACES, type Node } from '../../graph.js'
import { closed } from '../closing.js'
import { agrees, keyedFields, MARC_KEY, toMarcKey } from '../marc-key.js'
import { add, addNote, BF, blank, keyFor, LOC, labelOf, nodesOf, terms, textOf, textsOf } from '../nodes.js'
import { type Description, ofNode, type Rule } from '../rule.js'
import { all, fieldOf, joined, type Part, phrase, punctuate } from '../subfields.js'

const bf = terms(
  BF,
  'originDate title Title VariantTitle ParallelTitle KeyTitle AbbreviatedTitle mainTitle subtitle partNumber partName qualifier date note responsibilityStatement contribution',
)
const NON_SORT = `${NAMESPACES.bflc}nonSortNum`
/** The second indicator of 246. */
const VARIANTS: Record<string, string> = { 1: bf.ParallelTitle }
for (const [indicator, code] of Object.entries({
  0: 'por',
  2: 'dis',
  4: 'cov',
  5: 'atp',
  6: 'cap',
  7: 'run',
  8: 'spi',
}))
  VARIANTS[indicator] = `${LOC}vartitletype/${code}`
const FORMER = `${LOC}vartitletype/for`
const MARKS = { b: ' :', n: '.', p: '.', np: ',', c: ' /' }

function toTitle(field: DataField, ...types: string[]): Node | undefined {
  const title = add(blank(...types), bf.mainTitle, phrase(field, 'a') || phrase(field, 'k'))
  for (const value of all(field, 'n')) add(title, bf.partNumber, trimPunctuation(value))
  for (const value of all(field, 'p')) add(title, bf.partName, trimPunctuation(value))
  return title.properties.length > 0 ? title : undefined
}

function toMainTitle(field: DataField): Node | undefined {
  const title = toTitle(field, bf.Title)
  return title && /[1-9]/.test(field.ind2) ? add(title, NON_SORT, field.ind2) : title
}

function writeVariant(field: DataField, { work, instance }: Description): void {
  const kind = field.tag === '247' ? FORMER : field.tag === '246' ? VARIANTS[field.ind2] : undefined
  const title = kind ? toTitle(field, bf.VariantTitle, kind) : toTitle(field, bf.VariantTitle)
  if (!title) return
  add(add(title, bf.subtitle, phrase(field, 'b')), bf.date, phrase(field, 'f'))
  // A cover or a spine belongs to one publication.
  add(
    field.tag === '246' && '48'.includes(field.ind2) ? instance : work,
    bf.title,
    addNote(title, phrase(field, 'i')),
  )
}

const partsOf = (title: Node): Part[] => [
  ['a', textOf(title, bf.mainTitle) ?? labelOf(title)],
  ['n', textsOf(title, bf.partNumber)],
  ['p', textsOf(title, bf.partName)],
  ['b', textOf(title, bf.subtitle)],
]

const isProper = ({ types }: Node): boolean =>
  types.every((type) => type === bf.Title || /\/(Work|Instance)Title$/.test(type))

export const TITLES: Rule[] = [
  {
    tags: '245',
    write(field, { work, instance }) {
      add(work, bf.title, toMainTitle(field))
      const title = add(
        toMainTitle(field) ?? blank(bf.Title),
        bf.subtitle,
        phrase(field, 'b').replace(/^[=:;] /, ''),
      )
      add(work, bf.originDate, phrase(field, 'f'))
      // The parts of a title have no order in RDF, and lose the punctuation between them.
      if (joined(field, 'bfgknps'))
        add(
          title,
          MARC_KEY,
          toMarcKey({ ...field, subfields: field.subfields.filter(({ code }) => code !== 'c') }),
        )
      if (title.properties.length > 0) add(instance, bf.title, title)
      add(instance, bf.responsibilityStatement, phrase(field, 'c'))
    },
    begin({ work, instance, fields }) {
      const title = [instance, work].flatMap((node) => nodesOf(node, bf.title)).find(isProper)
      const hasMainEntry = nodesOf(work, bf.contribution).some(({ types }) =>
        types.some((type) => type.endsWith('/PrimaryContribution')),
      )
      const indicators = `${Number(hasMainEntry)}${/^\d$/.exec(textOf(title, NON_SORT) ?? '') ?? 0}`
      const responsibility: Part = ['c', textOf(instance, bf.responsibilityStatement)]
      const keyed = keyedFields(title, /245/).find(
        (key) =>
          agrees(phrase(key, 'a') || phrase(key, 'k'), textsOf(title, bf.mainTitle)) &&
          agrees(phrase(key, 'b'), textsOf(title, bf.subtitle)),
      )
      const parts =
        keyed?.subfields.map(({ code, value }): Part => [code, value]) ??
        (title ? partsOf(title) : [['a', textOf(instance, bf.title) ?? textOf(work, bf.title)] as Part])
      const field = punctuate(fieldOf('245', indicators, ...parts, responsibility), keyed ? {} : MARKS)
      if (field) fields.push(closed(field, /[\p{L}\d]$/u))
    },
    read: {
      [bf.responsibilityStatement]: (value, { instance }) =>
        labelOf(value) === textOf(instance, bf.responsibilityStatement),
      [bf.originDate]: (value, { fields }) =>
        fields.some((field) => field.tag === '245' && phrase(field as DataField, 'f') === labelOf(value)),
      [bf.title]: (value, { fields }) => {
        if ('types' in value && !isProper(value)) return false
        const proper = fields.find(({ tag }) => tag === '245') as DataField | undefined
        const text = 'types' in value ? (textOf(value, bf.mainTitle) ?? labelOf(value)) : value.text
        return proper && agrees(text ?? '', [phrase(proper, 'a') || phrase(proper, 'k')])
      },
    },
  },
  ...(
    [
      ['210', '0 ', bf.AbbreviatedTitle, 'instance'],
      ['222', ' 0', bf.KeyTitle, 'work'],
    ] as const
  ).map(
    ([tag, indicators, type, on]): Rule => ({
      tags: tag,
      write(field, description) {
        const title = toTitle(field, type)
        add(description[on], bf.title, title && add(title, bf.qualifier, phrase(field, 'b')))
      },
      read: {
        [bf.title]: ofNode(
          (title) =>
            title.types.includes(type) &&
            fieldOf(tag, indicators, ['a', textOf(title, bf.mainTitle)], ['b', textOf(title, bf.qualifier)]),
        ),
      },
    }),
  ),
  {
    tags: '242 246 247',
    write: writeVariant,
    read: {
      [bf.title]: ofNode((title) => {
        const kind = title.types.map((type) => keyFor(VARIANTS, type)).find(Boolean) ?? ' '
        const [tag, indicators] = title.types.includes(FORMER) ? ['247', '10'] : ['246', `3${kind}`]
        const note: Part = ['i', tag === '246' ? textOf(title, bf.note) : undefined]
        return punctuate(
          fieldOf(tag, indicators, note, ...partsOf(title), ['f', textOf(title, bf.date)]),
          MARKS,
        )
      }),
    },
  },
]
