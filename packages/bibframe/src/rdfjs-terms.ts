// As much of the RDF/JS data model as `toQuads` needs, so that it loads no library.
import type * as Rdf from '@rdfjs/types'

type Other = Rdf.Term | null | undefined

export class SimpleTerm<Type extends string, Value extends string = string> {
  constructor(
    readonly termType: Type,
    readonly value: Value,
  ) {}

  equals(other: Other): boolean {
    return other?.termType === this.termType && other.value === this.value
  }
}

export class LiteralTerm extends SimpleTerm<'Literal'> implements Rdf.Literal {
  constructor(
    value: string,
    readonly language: string,
    readonly datatype: Rdf.NamedNode,
  ) {
    super('Literal', value)
  }

  override equals(other: Other): boolean {
    return (
      other?.termType === 'Literal' &&
      other.value === this.value &&
      other.language === this.language &&
      !other.direction &&
      this.datatype.equals(other.datatype)
    )
  }
}

const DEFAULT_GRAPH: Rdf.DefaultGraph = /* @__PURE__ */ new SimpleTerm('DefaultGraph', '')

export class QuadTerm extends SimpleTerm<'Quad', ''> implements Rdf.Quad {
  readonly graph: Rdf.DefaultGraph = DEFAULT_GRAPH

  constructor(
    readonly subject: Rdf.Quad_Subject,
    readonly predicate: Rdf.Quad_Predicate,
    readonly object: Rdf.Quad_Object,
  ) {
    super('Quad', '')
  }

  override equals(other: Other): boolean {
    return (
      other?.termType === 'Quad' &&
      this.subject.equals(other.subject) &&
      this.predicate.equals(other.predicate) &&
      this.object.equals(other.object) &&
      this.graph.equals(other.graph)
    )
  }
}
