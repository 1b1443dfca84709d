import { escapeAttribute, escapeText, makeWritable } from '@mrrc/xml/tools'
import { isDescribed, isLiteral, type Literal, type Node } from '../graph.js'
import type { Writer } from './encoder.js'
import { PREFIXES, prefixed, remembering, validIri } from './terms.js'

const iriAttribute = (name: string, iri: string): string => ` rdf:${name}="${escapeAttribute(validIri(iri))}"`

export const rdfXmlWriter: Writer = (context) => {
  const name = remembering((iri) => prefixed(iri) ?? '')

  function nodeElement({ iri, types, properties }: Node, newLine: string): string {
    const inner = `${newLine}  `
    const className = types.length > 0 ? name(types[0]!) : ''
    const element = className || 'rdf:Description'
    let text = `${newLine}<${element}${iri === undefined ? '' : iriAttribute('about', iri)}>`
    for (let index = className ? 1 : 0; index < types.length; index++) {
      text += `${inner}<rdf:type${iriAttribute('resource', types[index]!)}/>`
    }
    for (const [predicate, value] of properties) text += propertyElement(name(predicate), value, inner)
    return `${text}${newLine}</${element}>`
  }

  function propertyElement(element: string, value: Node | Literal, newLine: string): string {
    if (isLiteral(value)) {
      const text = escapeText(makeWritable(value.text, context, {}))
      return `${newLine}<${element}${literalAttribute(value)}>${text}</${element}>`
    }
    if (value.iri !== undefined && !isDescribed(value))
      return `${newLine}<${element}${iriAttribute('resource', value.iri)}/>`
    return `${newLine}<${element}>${nodeElement(value, `${newLine}  `)}${newLine}</${element}>`
  }

  const namespaces = PREFIXES.map(([prefix, namespace]) => `\n  xmlns:${prefix}="${namespace}"`).join('')
  return {
    head: `<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF${namespaces}>`,
    write: (nodes) => nodes.reduce((text, node) => text + nodeElement(node, '\n  '), ''),
    tail: '\n</rdf:RDF>\n',
  }
}

function literalAttribute({ language, datatype }: Literal): string {
  if (language) return ` xml:lang="${escapeAttribute(language)}"`
  return datatype ? iriAttribute('datatype', datatype) : ''
}
