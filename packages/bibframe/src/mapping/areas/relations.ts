// Series statements and linking entries.
import type { DataField } from '@mrrc/core'
import { NAMESPACES, type Node } from '../../graph.js'
import { agentNameOf, authorityIriOf } from '../headings.js'
import { agrees, keyedFields } from '../marc-key.js'
import {
  add,
  addLink,
  addNote,
  BF,
  blank,
  coded,
  codeOf,
  keyFor,
  LOC,
  labelled,
  labelOf,
  link,
  nodesOf,
  terms,
  textOf,
  textsOf,
  VALUE,
} from '../nodes.js'
import { type Description, ofNode, type Rule } from '../rule.js'
import { all, fieldOf, type Part, phrase, punctuate } from '../subfields.js'

import {
  agentOf,
  by,
  fromHub,
  hubTitleOf,
  relate,
  titled,
  titleOf,
  UNIFORM_TITLES,
  writeHub,
} from './hubs.js'

const bf = terms(
  BF,
  'relation relationship associatedResource seriesEnumeration Series Hub Work Instance hasInstance title mainTitle status identifiedBy Identifier Issn assigner Agent contribution note relatedTo instanceOf',
)
const bflc = terms(NAMESPACES.bflc, 'relationship relation')
/** What a linking entry says of the other Instance, by subfield code. */
const DETAILS = Object.entries({
  b: 'editionStatement',
  d: 'provisionActivityStatement',
  g: 'part',
  k: 'seriesStatement',
}).map(([code, name]) => [code, BF + name] as const)
const NUMBERS = Object.entries({ r: 'ReportNumber', u: 'Strn', y: 'Coden', z: 'Isbn' }).map(
  ([code, name]) => [code, BF + name] as const,
)
/** Properties that name a relationship themselves, as earlier BIBFRAME has them. */
const DIRECT = {
  relatedTo: 'relatedwork',
  hasPart: 'part',
  partOf: 'partof',
  hasSeries: 'series',
  otherPhysicalFormat: 'otherphysicalformat',
  otherEdition: 'otheredition',
  translationOf: 'translationof',
  continues: 'continuationof',
  continuedBy: 'continuedby',
}
const UNCONTROLLED = `${NAMESPACES.bflc}Uncontrolled`
const TRANSCRIBED = `${LOC}mstatus/t`
const TRACED = `${LOC}mstatus/tr`
/** By tag, and for 780 and 785 with the second indicator. */
const LINKS: Record<string, string> = {
  760: 'series',
  762: 'subseries',
  765: 'translationof',
  767: 'translatedas',
  770: 'supplement',
  772: 'supplementto',
  773: 'partof',
  774: 'part',
  775: 'otheredition',
  776: 'otherphysicalformat',
  777: 'issuedwith',
  786: 'datasource',
  787: 'relatedwork',
  7800: 'continuationof',
  7801: 'continuedinpart',
  7802: 'precededby',
  7803: 'precededby',
  7804: 'mergerof',
  7805: 'absorptionof',
  7806: 'absorptionof',
  7807: 'separatedfrom',
  7850: 'continuedby',
  7851: 'continuedinpartby',
  7852: 'succeededby',
  7853: 'succeededby',
  7854: 'absorbedby',
  7855: 'absorbedby',
  7856: 'splitinto',
  7857: 'mergedtoform',
  7858: 'continuedby',
}

function addNumbers(node: Node, type: string, values: string[]): void {
  for (const value of values)
    add(node, bf.identifiedBy, add(blank(type), VALUE, value.replace(/ ?[;,]$/, '')))
}
const numbersOf = (nodes: Node[], type: string): (string | undefined)[] =>
  nodes
    .flatMap((node) => nodesOf(node, bf.identifiedBy))
    .filter(({ types }) => types.includes(type))
    .map((node) => textOf(node, VALUE))

function writeSeries(field: DataField, description: Description): void {
  const series = titled(phrase(field, 'anp'), bf.Series, UNCONTROLLED)
  if (series.properties.length === 0) return
  addLink(series, bf.status, TRANSCRIBED)
  if (field.tag === '490' && field.ind1 === '1') addLink(series, bf.status, TRACED)
  addNumbers(series, bf.Issn, all(field, 'x'))
  add(relate(description, field, 'series', series), bf.seriesEnumeration, phrase(field, 'v'))
}

function writeLink(field: DataField, description: Description): void {
  const other = titled(phrase(field, 't') || phrase(field, 's'), bf.Work)
  add(other, bf.contribution, by(labelled(phrase(field, 'a'), bf.Agent)))
  addNumbers(other, bf.Issn, all(field, 'x'))
  const instance = blank(bf.Instance)
  for (const [code, type] of NUMBERS) addNumbers(instance, type, all(field, code))
  for (const [code, predicate] of DETAILS) for (const text of all(field, code)) add(instance, predicate, text)
  for (const text of all(field, 'n')) addNote(instance, text)
  for (const text of all(field, 'w')) {
    const [, agency, number = text] = /^\(([^()]+)\) *(.+)/.exec(text) ?? []
    add(
      instance,
      bf.identifiedBy,
      add(add(blank(bf.Identifier), VALUE, number), bf.assigner, coded(agency, bf.Agent)),
    )
  }
  if (instance.properties.length > 0) add(other, bf.hasInstance, instance)
  if (other.properties.length > 0)
    relate(description, field, LINKS[field.tag + field.ind2] ?? LINKS[field.tag] ?? 'relatedwork', other)
}

function readRelation(relation: Node): DataField | undefined {
  const [other] = [...nodesOf(relation, bf.associatedResource), ...nodesOf(relation, bf.relatedTo)]
  if (!other) return undefined
  const title = titleOf(other)
  const titles = nodesOf(other, bf.title).flatMap((node) => textsOf(node, bf.mainTitle))
  const key = keyedFields(relation, /[78][0-4]./).find((field) => agrees(hubTitleOf(field), titles))
  if (key) return key

  const relationships = [...nodesOf(relation, bf.relationship), ...nodesOf(relation, bflc.relation)]
  const general = relationships.find(({ iri }) => iri?.startsWith(LOC))
  const particular = relationships.find((node) => node !== general)
  const name = codeOf(general)
  const wording = labelOf(particular)
  const volume = textOf(relation, bf.seriesEnumeration)
  const agent = agentOf(other)
  if (other.types.includes(bf.Hub) || other.iri?.includes('//id.loc.gov/resources/hubs/'))
    return fromHub(other, name, volume, [
      ['i', wording],
      ['4', particular?.iri],
    ])
  if (other.types.includes(bf.Series)) {
    const isTraced = nodesOf(other, bf.status).some(({ iri }) => iri === TRACED)
    const field = fieldOf(
      '490',
      isTraced ? '1 ' : '0 ',
      ['a', title],
      ['x', numbersOf([other], bf.Issn)],
      ['v', volume],
    )
    return punctuate(field, { x: ',', v: ' ;' })
  }
  const code = keyFor(LINKS, name) ?? '787'
  const both = [other, ...nodesOf(other, bf.hasInstance)]
  if (title && !agent && (name === 'part' || name === 'relatedwork') && other.types.includes(UNCONTROLLED))
    return fieldOf('740', name === 'part' ? '02' : '0 ', ['a', title])
  const records = both
    .flatMap((node) => nodesOf(node, bf.identifiedBy))
    .flatMap((node) => {
      const agency =
        textOf(nodesOf(node, bf.assigner)[0], `${BF}code`) ??
        (node.types.includes(`${BF}Lccn`) ? 'DLC' : undefined)
      const value = textOf(node, VALUE)
      return value && agency ? `(${agency})${value}` : node.types.includes(bf.Identifier) ? value : []
    })
  return fieldOf(
    code.slice(0, 3),
    `0${code[3] ?? (wording ? '8' : ' ')}`,
    ['i', wording],
    ['4', particular?.iri],
    ['a', agentNameOf(agent)],
    ['t', title],
    ...DETAILS.map(([code, predicate]): Part => [code, both.flatMap((node) => textsOf(node, predicate))]),
    ['n', both.flatMap((node) => textsOf(node, bf.note))],
    ['x', numbersOf(both, bf.Issn)],
    ...NUMBERS.map(([code, type]): Part => [code, numbersOf(both, type)]),
    ['w', records],
  )
}

export const RELATIONS: Rule[] = [
  UNIFORM_TITLES,
  {
    begin({ work, instance, fields }) {
      const identifiers = [
        authorityIriOf(work) && fieldOf('758', '  ', ['4', bf.instanceOf], ['1', work.iri]),
        fieldOf('758', '  ', ['1', authorityIriOf(instance)]),
      ]
      for (const field of identifiers) if (field) fields.push(field)
    },
    read: Object.fromEntries(
      Object.entries(DIRECT).map(([property, kind]) => [
        BF + property,
        ofNode((other) =>
          readRelation(
            add(
              add(blank(), bf.relationship, link(`${LOC}relationship/${kind}`)),
              bf.associatedResource,
              other,
            ),
          ),
        ),
      ]),
    ),
  },
  { tags: '440 490', write: writeSeries },
  { tags: '730 740 800 810 811 830', write: writeHub },
  {
    tags: '760 762 765 767 770 772 773 774 775 776 777 780 785 786 787',
    write: writeLink,
    read: { [bf.relation]: ofNode(readRelation), [bflc.relationship]: ofNode(readRelation) },
  },
]
