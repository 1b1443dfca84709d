// Finds what a record lacks of the values that its readers took.
import { type Field, isDataField } from '@mrrc/core'
import { isDescribed, isLiteral, NAMESPACES, type Node } from '../graph.js'
import { MARC_KEY } from './marc-key.js'
import { BF, LOC, localName, terms, type Value } from './nodes.js'

/** These say how the description hangs together. */
export const STRUCTURE: Set<string> = new Set(
  Object.values(terms(BF, 'adminMetadata hasInstance instanceOf')),
)
const SOURCE = `${BF}source`
/** These say nothing of the resource. */
const PASSED_OVER = new Set([...STRUCTURE, MARC_KEY, `${BF}itemOf`, `${BF}generationProcess`])
const END_OF_LIST = `${NAMESPACES.rdf}nil`

const lettersOf = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')

/**
 * Names each lost value by the property of the Work or Instance and its own, as `title/qualifier`. A value is
 * lost if the record does not hold its text, unless it is the first that a reader asked for, which may be a code now.
 */
export function unreadParts(
  taken: Node['properties'],
  asked: Map<Node, Set<string>>,
  fields: Field[],
): string[] {
  const written = fields
    .map((field) =>
      lettersOf(isDataField(field) ? field.subfields.map(({ value }) => value).join('') : field.value),
    )
    .join(' ')
  const isWritten = (value: Value): boolean =>
    isLiteral(value)
      ? value.text.split('--').every((part) => written.includes(lettersOf(part)))
      : written.includes(lettersOf(localName(value.iri ?? '')))
  const isShared = (node: Node): boolean =>
    !asked.get(node)?.has(SOURCE) && written.includes(lettersOf(localName(node.iri!)))
  const names = new Set<string>()
  const seen = new Set<Node>()

  for (const [top, start] of taken) {
    if (isLiteral(start)) {
      if (start.language && !isWritten(start)) names.add(localName(top))
      continue
    }
    // A heading that was taken by its IRI alone has its key in the administrative metadata.
    const pending: [node: Node, isKeyed: boolean][] = [[start, Boolean(start.iri) && isShared(start)]]
    for (const [node, isInKeyed] of pending) {
      // The labels of a vocabulary's term describe the term, and not the resource.
      if (seen.has(node) || node.iri?.startsWith(LOC)) continue
      seen.add(node)
      // A key holds as codes what the links beside it say.
      const isKeyed = isInKeyed || Boolean(asked.get(node)?.has(MARC_KEY) && hasKey(node))
      const met = new Set<string>()
      for (const [predicate, value] of node.properties) {
        if (PASSED_OVER.has(predicate) || (value as Node).iri === END_OF_LIST) continue
        const isAsked = asked.get(node)?.has(predicate)
        const isFirst = !met.has(predicate)
        met.add(predicate)
        if (!isLiteral(value) && isDescribed(value) && (!value.iri || asked.has(value)))
          pending.push([value, isKeyed])
        else if (!(isAsked && isFirst) && (isLiteral(value) || !isKeyed) && !isWritten(value))
          names.add(`${localName(top)}/${localName(predicate)}`)
      }
    }
  }
  return [...names]
}

const hasKey = ({ properties }: Node): boolean => properties.some(([name]) => name === MARC_KEY)
