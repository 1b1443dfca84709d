import { isLiteral, type Literal, NAMESPACES, type Node } from '../graph.js'
import type { Writer } from './encoder.js'
import { prefixed, quoted, remembering, validIri } from './terms.js'

/** One top-level node a line, with keys in the order that Streaming JSON-LD asks for. */
export const jsonLdWriter: Writer = () => {
  const name = remembering((iri) => `"${prefixed(iri) ?? validIri(iri)}"`)
  let separator = '\n'

  function nodeObject({ iri, types, properties }: Node): string {
    let text = types.length > 0 ? `"@type":${oneOrList(types.map(name))}` : ''
    if (iri !== undefined) text += `${text && ','}"@id":"${validIri(iri)}"`
    const groups = new Map<string, string[]>()
    for (const [predicate, value] of properties) {
      const json = isLiteral(value) ? valueObject(value) : nodeObject(value)
      const group = groups.get(predicate)
      if (group) group.push(json)
      else groups.set(predicate, [json])
    }
    for (const [predicate, values] of groups) text += `${text && ','}${name(predicate)}:${oneOrList(values)}`
    return `{${text}}`
  }

  function valueObject({ text, language, datatype }: Literal): string {
    if (language) return `{"@value":${quoted(text)},"@language":${quoted(language)}}`
    return datatype ? `{"@type":${name(datatype)},"@value":${quoted(text)}}` : quoted(text)
  }

  return {
    head: `{"@context":${JSON.stringify(NAMESPACES)},"@graph":[`,
    write(nodes) {
      let text = ''
      for (const node of nodes) {
        text += separator + nodeObject(node)
        separator = ',\n'
      }
      return text
    },
    tail: '\n]}\n',
  }
}

const oneOrList = (values: string[]): string => (values.length === 1 ? values[0]! : `[${values.join(',')}]`)
