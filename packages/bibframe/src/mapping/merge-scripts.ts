// Joins what an 880 says to what its partner said, as literals with a language tag.
import { isDescribed, isLiteral, type Node } from '../graph.js'
import { BF, LOC, type Value } from './nodes.js'

type Properties = Node['properties']

const CODE = `${BF}code`
/** Given to a name with no role, as an 880 often is where its partner has one. */
const DEFAULT_ROLES = new Set([`${LOC}relators/aut`, `${LOC}relators/ctb`])

const kindOf = (value: Value): string => (isLiteral(value) ? 'text' : isDescribed(value) ? 'node' : 'link')

function grouped(properties: Properties): Map<string, Properties> {
  const groups = new Map<string, Properties>()
  for (const property of properties) {
    const key = `${kindOf(property[1])} ${property[0]}`
    if (!groups.get(key)?.push(property)) groups.set(key, [property])
  }
  return groups
}

/** The property with `language` on all its text. A term of a vocabulary keeps its own words. */
function tagged([predicate, value]: Properties[number], language: string): Properties[number] {
  if (isLiteral(value))
    return [predicate, value.datatype || predicate === CODE ? value : { text: value.text, language }]
  if (value.iri?.startsWith(LOC)) return [predicate, value]
  return [predicate, { ...value, properties: value.properties.map((each) => tagged(each, language)) }]
}

/** A name with a fragment is made for a part of the record, so it does not tell two things apart. */
const mayBeSame = (own: Node, other: Node): boolean =>
  !other.iri || other.iri === own.iri || (other.iri.includes('#') && Boolean(own.iri?.includes('#')))

/** Merges the nodes of `other` into their twins in `own`, and returns the properties that have no twin. */
export function merge(own: Properties, other: Properties, language: string): Properties {
  const ownGroups = grouped(own)
  const rest: Properties = []
  for (const [key, group] of grouped(other)) {
    const twins = ownGroups.get(key)?.map(([, value]) => value) ?? []
    const repeats =
      group.length === twins.length &&
      group.every(
        ([, value], index) => isLiteral(value) && value.text === (twins[index] as typeof value).text,
      )
    if (repeats) continue
    group.forEach((property, index) => {
      const [value, twin] = [property[1], twins[index] as Node | undefined]
      if (isLiteral(value)) rest.push(tagged(property, language))
      else if (!isDescribed(value)) {
        if (!DEFAULT_ROLES.has(value.iri!) && !twins.some((each) => (each as Node).iri === value.iri))
          rest.push(property)
      } else if (twin && mayBeSame(twin, value))
        twin.properties = twin.properties.concat(merge(twin.properties, value.properties, language))
      else rest.push(tagged(property, language))
    })
  }
  return rest
}
