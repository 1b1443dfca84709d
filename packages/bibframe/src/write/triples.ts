import { isLiteral, type Literal, type Node } from '../graph.js'
import { RDF_TYPE } from './terms.js'

export interface TripleSink<Term> {
  /** A class or a property. */
  name(iri: string): Term
  resource(iri: string): Term
  blank(label: string): Term
  literal(literal: Literal): Term
  add(subject: Term, predicate: Term, object: Term): void
}

/** Returns a function that turns trees into triples, and never uses a blank node's label twice. */
export function createFlattener<Term>(sink: TripleSink<Term>): (nodes: Node[]) => void {
  const type = sink.name(RDF_TYPE)
  let blanks = 0
  const termOf = ({ iri }: Node): Term =>
    iri === undefined ? sink.blank(`b${++blanks}`) : sink.resource(iri)

  function describe(subject: Term, { types, properties }: Node): void {
    for (const iri of types) sink.add(subject, type, sink.name(iri))
    for (const [predicate, value] of properties) {
      const object = isLiteral(value) ? sink.literal(value) : termOf(value)
      sink.add(subject, sink.name(predicate), object)
      if (!isLiteral(value)) describe(object, value)
    }
  }

  return (nodes) => {
    for (const node of nodes) describe(termOf(node), node)
  }
}
