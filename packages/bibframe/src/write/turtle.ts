import { isDescribed, isLiteral, type Literal, type Node } from '../graph.js'
import type { Writer } from './encoder.js'
import { bracketed, literalText, PREFIXES, prefixed, remembering } from './terms.js'

export const turtleWriter: Writer = () => {
  const name = remembering((iri) => prefixed(iri) ?? bracketed(iri))
  // Only blank nodes can nest, so a named one waits here for a statement of its own.
  let subjects: Node[] = []

  function describe({ types, properties }: Node, newLine: string): string {
    let text = ''
    for (const type of types) text += text ? `, ${name(type)}` : `${newLine}a ${name(type)}`
    for (const [predicate, value] of properties) {
      text += `${text ? ' ;' : ''}${newLine}${name(predicate)} ${object(value, newLine)}`
    }
    return text
  }

  function object(value: Node | Literal, newLine: string): string {
    if (isLiteral(value)) return literalText(value, name)
    if (value.iri === undefined) return `[${describe(value, `${newLine}  `)}${newLine}]`
    if (isDescribed(value)) subjects.push(value)
    return bracketed(value.iri)
  }

  return {
    head: PREFIXES.map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`).join(''),
    write(nodes) {
      subjects = nodes.filter(isDescribed)
      let text = ''
      for (const node of subjects) {
        text += `\n${node.iri === undefined ? '[]' : bracketed(node.iri)}${describe(node, '\n  ')} .\n`
      }
      return text
    },
  }
}
