// Uniform titles, series and other related works.
import type { DataField } from '@mrrc/core'
import { NAMESPACES, type Node } from '../../graph.js'
import { authorityIriOf, authorityOf, nameFormOf, splitAtTitle, toAgent } from '../headings.js'
import { agrees, keyedFields, MARC_KEY, toMarcKey } from '../marc-key.js'
import {
  add,
  addLink,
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
import { type Description, type Draft, ofNode, type Rule } from '../rule.js'
import { all, fieldOf, phrase } from '../subfields.js'

const bf = terms(
  BF,
  'relation Relation relationship Relationship associatedResource seriesEnumeration Series Hub Work Instance hasInstance title Title mainTitle status identifiedBy Identifier Issn Isbn assigner Agent contribution Contribution PrimaryContribution agent expressionOf',
)
const UNCONTROLLED = `${NAMESPACES.bflc}Uncontrolled`
const RELATIONSHIPS = `${LOC}relationship/`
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

const titled = (text: string, ...types: string[]): Node =>
  add(blank(...types), bf.title, text && add(blank(bf.Title), bf.mainTitle, text))
const titleOf = (node: Node | undefined): string | undefined =>
  textOf(nodesOf(node, bf.title)[0], bf.mainTitle) ?? labelOf(node)
const by = (agent: Node | undefined): Node | undefined =>
  agent && add(blank(bf.Contribution, bf.PrimaryContribution), bf.agent, agent)
const agentOf = (node: Node): Node | undefined => nodesOf(nodesOf(node, bf.contribution)[0], bf.agent)[0]

function addNumbers(node: Node, type: string, values: string[]): void {
  for (const value of values)
    add(node, bf.identifiedBy, add(blank(type), VALUE, value.replace(/ ?[;,]$/, '')))
}
const numbersOf = (nodes: Node[], type: string): (string | undefined)[] =>
  nodes
    .flatMap((node) => nodesOf(node, bf.identifiedBy))
    .filter(({ types }) => types.includes(type))
    .map((node) => textOf(node, VALUE))

function relate({ work }: Description, field: DataField, relationship: string, resource: Node): Node {
  const relation = add(
    add(blank(bf.Relation), bf.relationship, link(RELATIONSHIPS + relationship)),
    bf.associatedResource,
    resource,
  )
  add(relation, bf.relationship, labelled(phrase(field, 'i'), bf.Relationship))
  add(work, bf.relation, relation)
  return relation
}

/** The title in a heading, without the name before it. */
function hubTitleOf(field: DataField): string {
  const [, title] = splitAtTitle(field)
  return phrase(title ?? field, `${title ? 't' : 'a'}dfgklmnoprs`)
}

function toHub(field: DataField): Node | undefined {
  const text = hubTitleOf(field)
  if (!text) return undefined
  const hub = titled(text, bf.Hub)
  const [name, title] = splitAtTitle(field)
  if (title && !field.tag.endsWith('30')) add(hub, bf.contribution, by(toAgent(name)))
  const iri = authorityOf(title ?? field)
  if (iri) hub.iri = iri
  return hub
}

/** An added entry for a work, or for a series. */
export function writeHub(field: DataField, description: Description): void {
  const hub = toHub(field)
  if (!hub) return
  const isSeries = field.tag[0] === '8'
  const relation = relate(
    description,
    field,
    isSeries ? 'series' : field.ind2 === '2' ? 'part' : 'relatedwork',
    hub,
  )
  if (isSeries) add(relation, bf.seriesEnumeration, phrase(field, 'v'))
  add(relation, MARC_KEY, toMarcKey(field))
}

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
  addNumbers(instance, bf.Isbn, all(field, 'z'))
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
  const [other] = nodesOf(relation, bf.associatedResource)
  if (!other) return undefined
  const title = titleOf(other)
  const titles = nodesOf(other, bf.title).flatMap((node) => textsOf(node, bf.mainTitle))
  const key = keyedFields(relation, /[78][0-4]./).find((field) => agrees(hubTitleOf(field), titles))
  if (key) return key

  const relationships = nodesOf(relation, bf.relationship)
  const name = codeOf(relationships.find(({ iri }) => iri))
  const volume = textOf(relation, bf.seriesEnumeration)
  const agent = agentOf(other)
  if (other.types.includes(bf.Hub)) {
    const form = agent && nameFormOf(agent)
    const tag = (name === 'series' ? '8' : '7') + (form?.digits ?? '30')
    const indicators = tag === '830' ? ' 0' : (form?.indicator ?? '0') + (name === 'part' ? '2' : ' ')
    return fieldOf(
      tag,
      indicators,
      ['a', form ? labelOf(agent) : title],
      ['t', form && title],
      ['v', volume],
      ['0', authorityIriOf(other)],
    )
  }
  if (other.types.includes(bf.Series)) {
    const isTraced = nodesOf(other, bf.status).some(({ iri }) => iri === TRACED)
    return fieldOf(
      '490',
      isTraced ? '1 ' : '0 ',
      ['a', title],
      ['x', numbersOf([other], bf.Issn)],
      ['v', volume],
    )
  }
  const code = keyFor(LINKS, name) ?? '787'
  const both = [other, ...nodesOf(other, bf.hasInstance)]
  const wording = labelOf(relationships.find(({ iri }) => !iri))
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
    ['a', labelOf(agent)],
    ['t', title],
    ['x', numbersOf(both, bf.Issn)],
    ['z', numbersOf(both, bf.Isbn)],
    ['w', records],
  )
}

function readUniformTitle(hub: Node, { work }: Draft): DataField | undefined {
  const title = titleOf(hub)
  const hasMainEntry = nodesOf(work, bf.contribution).some(({ types }) =>
    types.includes(bf.PrimaryContribution),
  )
  const key = hub.iri
    ? undefined
    : keyedFields(hub, hasMainEntry ? /240/ : /130/).find((field) =>
        agrees(hubTitleOf(field), title ? [title] : []),
      )
  return (
    key ??
    (title
      ? fieldOf(
          hasMainEntry ? '240' : '130',
          hasMainEntry ? '10' : '0 ',
          ['a', title],
          ['0', authorityIriOf(hub)],
        )
      : undefined)
  )
}

export const RELATIONS: Rule[] = [
  {
    tags: '130 240',
    write(field, { work }) {
      const hub = toHub(field)
      add(work, bf.expressionOf, hub && !hub.iri ? add(hub, MARC_KEY, toMarcKey(field)) : hub)
    },
    read: { [bf.expressionOf]: ofNode(readUniformTitle) },
  },
  { tags: '440 490', write: writeSeries },
  { tags: '730 740 800 810 811 830', write: writeHub },
  {
    tags: '760 762 765 767 770 772 773 774 775 776 777 780 785 786 787',
    write: writeLink,
    read: { [bf.relation]: ofNode(readRelation) },
  },
]
