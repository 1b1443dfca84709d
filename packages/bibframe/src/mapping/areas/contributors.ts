import { type DataField, trimPunctuation } from '@mrrc/core'
import { splitAtTitle } from '@mrrc/core/internal'
import type { Node } from '../../graph.js'
import { agentNameOf, authorityIriOf, identityOf, nameFormOf, nameOf, toAgent } from '../headings.js'
import { termIri, toIri } from '../iris.js'
import { agrees, keyedFields, MARC_KEY, toMarcKey } from '../marc-key.js'
import {
  add,
  addLink,
  BF,
  blank,
  codeOf,
  LABEL,
  LOC,
  labelled,
  labelOf,
  nodesOf,
  terms,
  textsOf,
  valuesOf,
} from '../nodes.js'
import { ofNode, type Rule } from '../rule.js'
import { all, fieldOf, type Part } from '../subfields.js'
import { writeHub } from './hubs.js'

const bf = terms(BF, 'contribution Contribution PrimaryContribution agent role Role')
const RELATORS = `${LOC}relators/`
const NAME_TAGS = /[17](?:00|10|11)|720/
/** A meeting has its subordinate unit in $e. */
const roleCodeOf = (tag: string): string => (tag.endsWith('11') ? 'j' : 'e')

function toContribution(field: DataField, isText: boolean): Node | undefined {
  const agent = toAgent(splitAtTitle(field)[0])
  if (!agent) return undefined
  const isMain = field.tag[0] === '1'
  const contribution = add(
    isMain ? blank(bf.Contribution, bf.PrimaryContribution) : blank(bf.Contribution),
    bf.agent,
    agent,
  )
  for (const term of all(field, roleCodeOf(field.tag)))
    add(contribution, bf.role, labelled(trimPunctuation(term), bf.Role))
  for (const code of all(field, '4'))
    addLink(contribution, bf.role, toIri(code) ?? termIri(RELATORS, trimPunctuation(code)))
  if (contribution.properties.length === 1)
    addLink(contribution, bf.role, RELATORS + (isMain && isText ? 'aut' : 'ctb'))
  // On the contribution, because other records share an agent that has an IRI.
  return add(contribution, MARC_KEY, toMarcKey(field))
}

function fromContribution(contribution: Node, hasMainEntry: boolean): DataField | undefined {
  const [value] = valuesOf(contribution, bf.agent)
  if (!value) return undefined
  const agent = 'text' in value ? add(blank(), LABEL, value) : value
  const labels = textsOf(agent, LABEL)
  const keyOf = (node: Node): DataField | undefined =>
    keyedFields(node, NAME_TAGS).find((key) => agrees(nameOf(splitAtTitle(key)[0]), labels))
  const own = keyOf(contribution)
  if (own) return own

  const key = keyOf(agent)
  const form = nameFormOf(agent)
  const isMain = !hasMainEntry && contribution.types.some((type) => type.endsWith('/PrimaryContribution'))
  const tag = form ? (isMain ? '1' : '7') + form.digits : '720'
  const name = key
    ? splitAtTitle(key)[0]
        .subfields.filter(({ code }) => /[a-z]/.test(code) && code !== roleCodeOf(tag))
        .map(({ code, value }): Part => [code, value])
    : [['a', agentNameOf(agent)] as Part]
  const roles = valuesOf(contribution, bf.role)
  // "Contributor" is what a name without a role gets, so it has no code.
  const relators = nodesOf(contribution, bf.role).filter(({ iri }) => iri && iri !== `${RELATORS}ctb`)
  const identity = identityOf(agent)
  const iri = authorityIriOf(agent)
  if (!key && !agentNameOf(agent) && !iri) return undefined
  return fieldOf(
    tag,
    `${key?.ind1 ?? form?.indicator ?? ' '} `,
    ...name,
    [roleCodeOf(tag), roles.map(labelOf)],
    ['4', relators.filter((role) => isMain || !labelOf(role)).map((role) => codeOf(role) ?? role.iri)],
    ['4', relators.filter(labelOf).map((role) => role.iri)],
    ['0', isMain && iri !== agent.iri ? iri : undefined],
    identity,
  )
}

export const CONTRIBUTORS: Rule[] = [
  {
    tags: '100 110 111 700 710 711 720',
    write(field, description) {
      if (field.tag[0] === '7' && all(field, 't').length > 0) writeHub(field, description)
      else add(description.work, bf.contribution, toContribution(field, description.leader[6] === 'a'))
    },
    read: {
      [bf.contribution]: ofNode((node, { fields }) =>
        fromContribution(
          node,
          fields.some(({ tag }) => /1[01]./.test(tag)),
        ),
      ),
    },
  },
]
