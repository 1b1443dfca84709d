// Works that are named by a heading: uniform titles, and added entries for works and series.
import { type DataField, isDataField, trimPunctuation } from '@mrrc/core'
import { splitAtTitle } from '@mrrc/core/internal'
import { NAMESPACES, type Node } from '../../graph.js'
import { agentNameOf, authorityOf, identityOf, nameFormOf, toAgent } from '../headings.js'
import { termIri, toIri } from '../iris.js'
import { agrees, keyedFields, MARC_KEY, toMarcKey } from '../marc-key.js'
import { add, addLink, BF, blank, LOC, labelled, labelOf, link, nodesOf, terms, textOf } from '../nodes.js'
import { type Description, type Draft, ofNode, type Rule } from '../rule.js'
import { all, fieldOf, type Part, phrase } from '../subfields.js'

const bf = terms(
  BF,
  'relation Relation relationship Relationship associatedResource seriesEnumeration Hub Work Arrangement title Title mainTitle partNumber partName musicKey contribution Contribution PrimaryContribution agent role expressionOf',
)
const RELATIONSHIPS = `${LOC}relationship/`
const UNCONTROLLED = `${NAMESPACES.bflc}Uncontrolled`

export const titled = (text: string, ...types: string[]): Node =>
  add(blank(...types), bf.title, text && add(blank(bf.Title), bf.mainTitle, text))
export const titleOf = (node: Node | undefined): string | undefined =>
  textOf(nodesOf(node, bf.title)[0], bf.mainTitle) ?? labelOf(node)
export const by = (agent: Node | undefined): Node | undefined =>
  agent && add(blank(bf.Contribution, bf.PrimaryContribution), bf.agent, agent)
export const agentOf = (node: Node): Node | undefined =>
  nodesOf(nodesOf(node, bf.contribution)[0], bf.agent)[0]

export function relate({ work }: Description, field: DataField, relationship: string, resource: Node): Node {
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
export function hubTitleOf(field: DataField): string {
  const [, title] = splitAtTitle(field)
  return phrase(title ?? field, `${title ? 't' : 'a'}dfgklmnoprs`)
}

const TITLE_PARTS = [
  ['n', bf.partNumber],
  ['p', bf.partName],
] as const

function creditTo(name: DataField): Node | undefined {
  const contribution = by(toAgent(name))
  if (!contribution) return undefined
  const codes = all(name, '4')
  for (const code of codes.length > 0 ? codes : ['ctb'])
    addLink(contribution, bf.role, toIri(code) ?? termIri(`${LOC}relators/`, trimPunctuation(code)))
  return contribution
}

function toHub(field: DataField): Node | undefined {
  const text = hubTitleOf(field)
  if (!text) return undefined
  const hub = field.tag === '740' ? titled(text, bf.Work, UNCONTROLLED) : titled(text, bf.Hub)
  const [name, title] = splitAtTitle(field)
  if (title && !field.tag.endsWith('30')) add(hub, bf.contribution, by(toAgent(name)))
  const parts = title ?? field
  for (const [code, predicate] of TITLE_PARTS)
    for (const value of all(parts, code)) add(nodesOf(hub, bf.title)[0]!, predicate, trimPunctuation(value))
  add(hub, bf.musicKey, phrase(parts, 'r'))
  if (phrase(parts, 'o')) hub.types.push(bf.Arrangement)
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

function readUniformTitle(hub: Node, { work }: Draft): DataField | undefined {
  const title = titleOf(hub)
  const hasMainEntry = nodesOf(work, bf.contribution).some(({ types }) =>
    types.some((type) => type.endsWith('/PrimaryContribution')),
  )
  const key = hub.iri
    ? undefined
    : keyedFields(hub, hasMainEntry ? /240/ : /130/).find((field) =>
        agrees(hubTitleOf(field), title ? [title] : []),
      )
  const parts = partsOf(headingOf(hub)[1], 'a') ?? (title ? [['a', title] as Part] : undefined)
  return (
    key ??
    (parts && fieldOf(hasMainEntry ? '240' : '130', hasMainEntry ? '10' : '0 ', ...parts, identityOf(hub)))
  )
}

/** The heading in the key that the Library of Congress gives a Hub, with the name apart from the title. */
function headingOf(hub: Node): [name: DataField | undefined, title: DataField] | [] {
  const label = titleOf(hub)
  for (const key of keyedFields(hub, /1[0-3]./)) {
    const [name, title] = splitAtTitle(key)
    if (
      ![hubTitleOf(key), phrase(key, 'abcdfgklmnopqrst')].some((text) => agrees(text, label ? [label] : []))
    )
      continue
    if (key.tag === '130') return [undefined, key]
    if (title) return [name, title]
  }
  return []
}

const partsOf = (field: DataField | undefined, titleCode = 't'): Part[] | undefined =>
  field?.subfields
    .filter(({ code }) => /[a-z]/.test(code))
    .map(({ code, value }) => [code === 't' ? titleCode : code, value])

/** The added entry for a Hub. `kind` is the code of its relationship, which `wording` gives in $i and $4. */
export function fromHub(
  hub: Node,
  kind: string | undefined,
  volume: string | undefined,
  wording: Part[],
): DataField | undefined {
  const [name, title] = headingOf(hub)
  const agent = agentOf(hub)
  const form = name
    ? { digits: name.tag.slice(1), indicator: name.ind1 }
    : title
      ? undefined
      : agent && nameFormOf(agent)
  const tag = (kind === 'series' ? '8' : '7') + (form?.digits ?? '30')
  const heading: Part[] = title
    ? [...(partsOf(name) ?? []), ...partsOf(title)!]
    : [
        ['a', form ? agentNameOf(agent) : titleOf(hub)],
        ['t', form && titleOf(hub)],
      ]
  if (!fieldOf(tag, '  ', ...heading)) return fieldOf('758', '  ', ...[...wording].reverse(), identityOf(hub))
  const indicators = tag === '830' ? ' 0' : (form?.indicator ?? '0') + (kind === 'part' ? '2' : ' ')
  return fieldOf(
    tag,
    indicators,
    ...wording.slice(0, 1),
    ...heading,
    ['v', volume],
    ...wording.slice(1),
    identityOf(hub),
  )
}

export const UNIFORM_TITLES: Rule = {
  tags: '130 240',
  write(field, { work, fields }) {
    const hub = toHub(field)
    if (!hub) return
    const name = field.tag === '240' && fields.find(({ tag }) => /1[01]./.test(tag))
    if (name && isDataField(name) && !hub.iri) add(hub, bf.contribution, creditTo(name))
    add(work, bf.expressionOf, hub.iri ? hub : add(hub, MARC_KEY, toMarcKey(field)))
  },
  read: { [bf.expressionOf]: ofNode(readUniformTitle) },
}
