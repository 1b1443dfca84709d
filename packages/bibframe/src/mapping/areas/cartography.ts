// Scale, projection, coordinates and area: 034, 052, 255, 507, and 008/18-23 of maps.
import { trimPunctuation } from '@mrrc/core'
import type { Node } from '../../graph.js'
import {
  add,
  addLink,
  BF,
  blank,
  keyFor,
  LOC,
  labelled,
  labelOf,
  nodesOf,
  terms,
  textOf,
  VALUE,
} from '../nodes.js'
import { type Draft, ofNode, place, type Rule } from '../rule.js'
import { all, fieldOf, first, joined, type Part, peek, phrase, punctuate } from '../subfields.js'
import { vocabulary } from '../vocabularies.js'

const bf = terms(
  BF,
  'cartographicAttributes Cartographic scale Scale projection Projection coordinates relief geographicCoverage equinox ascensionAndDeclination outerGRing exclusionGRing',
)
const RELIEFS = vocabulary(
  'mrelief',
  'a=cont b=shad c=grad d=hach e=bath f=form g=spot i=pict j=land k=isol m=rock',
)
const PROJECTIONS = `${LOC}mprojection/`
const AREAS = 'http://id.loc.gov/authorities/classification/G'
const SCALES: Record<string, string> = { b: 'linear horizontal', c: 'linear vertical' }
/** The four bounds of an 034, as against the statement in a 255. */
const BOUNDS = /^(?:[NSEW+-]?[\d.,]+ ){3}[NSEW+-]?[\d.,]+$/
const STATEMENTS = Object.entries({
  c: bf.coordinates,
  d: bf.ascensionAndDeclination,
  e: bf.equinox,
  f: bf.outerGRing,
  g: bf.exclusionGRing,
})

/** The IRI of a place in class G, from its area number and its Cutter. */
export const areaIri = (area: string | undefined, cutter?: string): string | undefined =>
  area && /^G?\d{4,6}$/.test(area)
    ? AREAS + area.replace('G', '') + (cutter ? `.${encodeURIComponent(cutter.replace(/^\.|\.$/g, ''))}` : '')
    : undefined

export function areaOf({ iri }: Node): string[] {
  if (!iri?.startsWith(AREAS)) return []
  const [, area = '', cutter = ''] = /^(\d*)\.*(.*)/.exec(iri.slice(AREAS.length))!
  return area ? [area, cutter.replaceAll('%3A', ':')] : []
}

function addAttributes(work: Node, attributes: Node): void {
  if (attributes.properties.length > 0) add(work, bf.cartographicAttributes, attributes)
}

const statementsOf = (node: Node | undefined): Part[] => [
  [
    'b',
    nodesOf(node, bf.projection).some(({ iri }) => iri?.startsWith(PROJECTIONS))
      ? undefined
      : textOf(node, bf.projection),
  ],
  ...STATEMENTS.map(([code, predicate]): Part => {
    const text = textOf(node, predicate)
    return [
      code,
      code === 'c' && text
        ? BOUNDS.test(text)
          ? undefined
          : text.startsWith('(')
            ? text
            : `(${text})`
        : text,
    ]
  }),
]
const statedAttributes = (work: Node): Node[] =>
  nodesOf(work, bf.cartographicAttributes).filter((node) => statementsOf(node).some(([, text]) => text))
const isRatio = (scale: Node): boolean =>
  textOf(scale, VALUE) !== undefined || labelOf(scale) === 'linear scale'
const statedScales = (work: Node): Node[] => nodesOf(work, bf.scale).filter((scale) => !isRatio(scale))

function readCodes(node: Node, { fixed, leader, fields }: Draft): boolean {
  const bounds = textOf(node, bf.coordinates) ?? ''
  const hasBounds = BOUNDS.test(bounds)
  if (hasBounds)
    fields.push(
      fieldOf(
        '034',
        '0 ',
        ['a', 'a'],
        ...bounds.split(' ').map((bound, index): Part => ['defg'[index]!, bound]),
      )!,
    )
  if (!'ef'.includes(leader[6]!)) return hasBounds
  const reliefs = nodesOf(node, bf.relief).flatMap(({ iri }) => keyFor(RELIEFS, iri) ?? [])
  if (reliefs.length > 0)
    place(
      fixed,
      18,
      (fixed.slice(18, 22).join('').replace(/[| ]/g, '') + reliefs.join('')).padEnd(4).slice(0, 4),
    )
  const projection = nodesOf(node, bf.projection)
    .find(({ iri }) => iri?.startsWith(PROJECTIONS))
    ?.iri?.slice(PROJECTIONS.length)
  return (projection?.length === 2 && place(fixed, 22, projection)) || reliefs.length > 0 || hasBounds
}

export const CARTOGRAPHY: Rule[] = [
  {
    tags: '255',
    write(field, { work }) {
      add(work, bf.scale, labelled(phrase(field, 'a'), bf.Scale))
      const attributes = add(
        blank(bf.Cartographic),
        bf.projection,
        labelled(phrase(field, 'b'), bf.Projection),
      )
      for (const [code, predicate] of STATEMENTS)
        add(attributes, predicate, phrase(field, code).replace(/^\((.*)\)\.?$/, '$1'))
      addAttributes(work, attributes)
    },
    finish({ leader, fixed, work }) {
      if (!'ef'.includes(leader[6]!)) return
      const attributes = blank(bf.Cartographic)
      for (const code of fixed.slice(18, 22)) addLink(attributes, bf.relief, RELIEFS[code])
      if (/^[a-d][a-z]$/.test(fixed.slice(22, 24)))
        addLink(attributes, bf.projection, PROJECTIONS + fixed.slice(22, 24))
      addAttributes(work, attributes)
    },
    read: {
      // Scales and the other statements are paired in order.
      [bf.scale](value, { work }) {
        if ('text' in value) return fieldOf('255', '  ', ['a', value.text])
        const ratio = textOf(value, VALUE)
        if (isRatio(value))
          return fieldOf(
            '034',
            ratio ? '1 ' : '0 ',
            ['a', 'a'],
            [keyFor(SCALES, labelOf(value)) ?? 'b', ratio],
          )
        const attributes = statedAttributes(work)[statedScales(work).indexOf(value)]
        return punctuate(
          fieldOf(
            '255',
            '  ',
            ['a', labelOf(value) ?? textOf(value, `${BF}note`)],
            ...statementsOf(attributes),
          ),
          { b: ' ;' },
        )
      },
      [bf.cartographicAttributes]: ofNode((node, draft) => {
        const isCoded = readCodes(node, draft)
        const index = statedAttributes(draft.work).indexOf(node)
        if (index < 0) return isCoded
        return index < statedScales(draft.work).length || fieldOf('255', '  ', ...statementsOf(node))
      }),
    },
  },
  { tags: '507', write: (field, { work }) => add(work, bf.scale, labelled(phrase(field, 'ab'), bf.Scale)) },
  {
    tags: '034',
    write(field, { work }) {
      for (const [code, label] of Object.entries(SCALES))
        for (const ratio of all(field, code))
          add(work, bf.scale, add(labelled(label, bf.Scale)!, VALUE, ratio))
      const bounds = [...'defg'].map((code) => joined(field, code)).join(' ')
      addAttributes(work, add(blank(bf.Cartographic), bf.coordinates, bounds.trim()))
    },
  },
  {
    tags: '052',
    write(field, { work }) {
      if (!areaIri(peek(field, 'a'))) return
      const cutters = all(field, 'b').map((cutter) => trimPunctuation(cutter))
      for (const cutter of cutters.length > 0 ? cutters : [''])
        addLink(work, bf.geographicCoverage, areaIri(first(field, 'a'), cutter))
    },
    read: {
      [bf.geographicCoverage]: ofNode((node) => {
        const [area, cutter] = areaOf(node)
        return fieldOf('052', '  ', ['a', area], ['b', cutter])
      }),
    },
  },
]
