import { MarcError } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import type { BaseQuad, Term } from '@rdfjs/types'
import { isLiteral, type Literal, NAMESPACES, type Node } from '../graph.js'
import { RDF_TYPE } from '../write/terms.js'

const XSD_STRING = `${NAMESPACES.xsd}string`

export function tripleLimit(maxTriples = 2_000_000): number {
  if (maxTriples >= 1 && (Number.isInteger(maxTriples) || maxTriples === Infinity)) return maxTriples
  throw new TypeError(`maxTriples must be a whole number above 0; found ${quote(maxTriples)}`)
}

/** Joins triples into nodes that point at each other. */
export class GraphBuilder {
  readonly #named = new Map<string, Node>()
  readonly #blank = new Map<string, Node>()
  readonly #subjects = new Set<Node>()
  readonly #names = new Map<string, string>()
  readonly #maxTriples: number
  #triples = 0

  constructor(maxTriples: number) {
    this.#maxTriples = maxTriples
  }

  add({ subject, predicate, object }: BaseQuad): void {
    if (++this.#triples > this.#maxTriples) {
      throw new MarcError(
        'LIMIT_EXCEEDED',
        `the graph has more than ${this.#maxTriples} triples; raise maxTriples or split the input`,
      )
    }
    // A statement about a statement says nothing that MARC can hold.
    if (subject.termType === 'Quad' || object.termType === 'Quad') return
    const node = this.#node(subject)
    this.#subjects.add(node)
    if (predicate.value === RDF_TYPE && object.termType === 'NamedNode')
      node.types.push(this.#name(object.value))
    else node.properties.push([this.#name(predicate.value), this.#value(object)])
  }

  /** The nodes that something is said about, in document order. A triple that was repeated counts once. */
  finish(): Node[] {
    for (const node of this.#subjects) {
      if (node.types.length > 1) node.types = [...new Set(node.types)]
      if (node.properties.length > 1) node.properties = distinct(node.properties)
    }
    return [...this.#subjects]
  }

  #value(term: Term): Node | Literal {
    if (term.termType !== 'Literal') return this.#node(term)
    const { value: text, language, datatype } = term
    if (language) return { text, language }
    return datatype.value === XSD_STRING ? { text } : { text, datatype: this.#name(datatype.value) }
  }

  #node({ termType, value }: Term): Node {
    const isNamed = termType === 'NamedNode'
    const nodes = isNamed ? this.#named : this.#blank
    let node = nodes.get(value)
    if (!node) {
      node = isNamed ? { iri: value, types: [], properties: [] } : { types: [], properties: [] }
      nodes.set(value, node)
    }
    return node
  }

  /** Keeps one copy of each class and property. */
  #name(iri: string): string {
    const known = this.#names.get(iri)
    if (known === undefined) this.#names.set(iri, iri)
    return known ?? iri
  }
}

function distinct(properties: Node['properties']): Node['properties'] {
  const seen = new Map<string, Set<Node | string>>()
  return properties.filter(([predicate, value]) => {
    const key = isLiteral(value) ? `${value.language ?? value.datatype ?? ''} ${value.text}` : value
    const values = seen.get(predicate) ?? new Set()
    if (values.has(key)) return false
    seen.set(predicate, values.add(key))
    return true
  })
}
