// What names, subjects and related works share.
import type { DataField } from '@mrrc/core'
import { NAMESPACES, type Node } from '../graph.js'
import { termIri, toIri } from './iris.js'
import { add, BF, LABEL, terms } from './nodes.js'
import { all, phrase } from './subfields.js'

const bf = terms(BF, 'Agent Person Family Organization Jurisdiction Meeting')
const IDENTIFIED_BY_AUTHORITY = `${NAMESPACES.madsrdf}isIdentifiedByAuthority`

/** The IRI in $0, or else in $1. */
export function authorityOf(field: DataField): string | undefined {
  for (const value of all(field, '0')) {
    const iri = value.startsWith('(OCoLC)fst')
      ? termIri('http://id.worldcat.org/fast/', value.slice(10))
      : toIri(value.replace('(uri)', ''))
    if (iri) return iri
  }
  return toIri(all(field, '1')[0])
}

/** The part of a name and title heading that is the name, and the rest. */
export function splitAtTitle(field: DataField): [name: DataField, title?: DataField] {
  const at = field.subfields.findIndex(({ code }) => code === 't')
  if (at < 0) return [field]
  return [
    { ...field, subfields: field.subfields.slice(0, at) },
    { ...field, subfields: field.subfields.slice(at) },
  ]
}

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
  // An authority record describes a name. The Library of Congress has another IRI for its bearer.
  agent.iri = authority.replace('//id.loc.gov/authorities/names/', '//id.loc.gov/rwo/agents/')
  if (agent.iri !== authority)
    add(agent, IDENTIFIED_BY_AUTHORITY, { iri: authority, types: [], properties: [] })
  return agent
}

/** The IRI for $0. One with a fragment is taken to name a part of a converted record, not an authority. */
export const authorityIriOf = ({ iri }: Node): string | undefined =>
  iri?.includes('#') ? undefined : iri?.replace('//id.loc.gov/rwo/agents/', '//id.loc.gov/authorities/names/')
