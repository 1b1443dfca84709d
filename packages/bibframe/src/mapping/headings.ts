// What names, subjects and related works share.
import type { DataField } from '@mrrc/core'
import { consume } from '@mrrc/core/internal'
import { NAMESPACES, type Node } from '../graph.js'
import { termIri, toIri } from './iris.js'
import { add, BF, LABEL, labelOf, terms, textOf, VALUE } from './nodes.js'
import { type Part, phrase } from './subfields.js'

const bf = terms(BF, 'Agent Person Family Organization Jurisdiction Meeting')
export const IDENTIFIED_BY_AUTHORITY: string = `${NAMESPACES.madsrdf}isIdentifiedByAuthority`

/** Where to look for the IRI of a heading, the best first. */
const AUTHORITIES: [code: string, iriOf: (text: string) => string | undefined][] = [
  [
    '0',
    (text) =>
      text.startsWith('(OCoLC)fst')
        ? termIri('http://id.worldcat.org/fast/', text.slice(10))
        : toIri(text.replace('(uri)', '')),
  ],
  ['1', toIri],
  [
    '0',
    (text) => (text.startsWith('(DE-588)') ? termIri('https://d-nb.info/gnd/', text.slice(8)) : undefined),
  ],
]

/** The IRI in $0 or $1, or that of a FAST or GND number. */
export function authorityOf({ subfields }: DataField): string | undefined {
  for (const [code, iriOf] of AUTHORITIES)
    for (const subfield of subfields) {
      const iri = subfield.code === code && iriOf(subfield.value.trim())
      if (!iri) continue
      consume(subfield)
      return iri
    }
  return undefined
}

/** An authority record describes a name. The Library of Congress has another IRI for its bearer. */
export const bearerOf = (authority: string): string =>
  authority.replace('//id.loc.gov/authorities/names/', '//id.loc.gov/rwo/agents/')

export const nameOf = (field: DataField): string =>
  phrase(field, field.tag.endsWith('00') ? 'abcdjq' : field.tag.endsWith('11') ? 'acdegnq' : 'abcdgn')

export function agentTypeOf({ tag, ind1 }: DataField): string {
  if (tag === '720') return ind1 === '1' ? bf.Person : bf.Agent
  if (tag.endsWith('00')) return ind1 === '3' ? bf.Family : bf.Person
  if (tag.endsWith('11')) return bf.Meeting
  return ind1 === '1' ? bf.Jurisdiction : bf.Organization
}

const NAME_FORMS: [type: string, digits: string, indicator: string][] = [
  [bf.Person, '00', '1'],
  [bf.Family, '00', '3'],
  [bf.Meeting, '11', '2'],
  [bf.Jurisdiction, '10', '1'],
  [bf.Organization, '10', '2'],
]

/** The last two digits of the tag for an agent, and the first indicator. */
export function nameFormOf({ types }: Node): { digits: string; indicator: string } | undefined {
  const form = NAME_FORMS.find(([type]) => types.includes(type))
  return form && { digits: form[1], indicator: form[2] }
}

export function toAgent(field: DataField): Node | undefined {
  const name = nameOf(field)
  if (!name) return undefined
  const type = agentTypeOf(field)
  const agent = add({ types: type === bf.Agent ? [type] : [bf.Agent, type], properties: [] }, LABEL, name)
  const authority = authorityOf(field)
  if (!authority) return agent
  agent.iri = bearerOf(authority)
  if (agent.iri !== authority)
    add(agent, IDENTIFIED_BY_AUTHORITY, { iri: authority, types: [], properties: [] })
  return agent
}

/** The IRI for $0. One with a fragment is taken to name a part of a converted record, not an authority. */
export const authorityIriOf = ({ iri }: Node): string | undefined =>
  iri?.includes('#') ? undefined : iri?.replace('//id.loc.gov/rwo/agents/', '//id.loc.gov/authorities/names/')

/** $1 for the IRI of a thing itself, and $0 for that of an authority record. */
export const identityOf = (node: Node): Part =>
  /\/\/id\.loc\.gov\/(?:rwo|resources)\/[^#]*$/.test(node.iri ?? '')
    ? ['1', node.iri]
    : ['0', authorityIriOf(node)]

/** Sinopia gives a name as rdf:value. */
export const agentNameOf = (agent: Node | undefined): string | undefined =>
  labelOf(agent) ?? textOf(agent, VALUE)
