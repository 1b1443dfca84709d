// The small tree model that lies between the mappings and the RDF syntaxes.

export interface Literal {
  text: string
  language?: string
  /** An IRI. */
  datatype?: string
}

/** A resource with all that is said about it. With no `iri` it is a blank node; with only an `iri`, a link. */
export interface Node {
  iri?: string
  /** Full IRIs. */
  types: string[]
  /** Each predicate is a full IRI, in one of the namespaces below. */
  properties: [predicate: string, value: Node | Literal][]
}

export function isLiteral(value: Node | Literal): value is Literal {
  return 'text' in value
}

export const NAMESPACES = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  bf: 'http://id.loc.gov/ontologies/bibframe/',
  bflc: 'http://id.loc.gov/ontologies/bflc/',
  madsrdf: 'http://www.loc.gov/mads/rdf/v1#',
  dcterms: 'http://purl.org/dc/terms/',
} as const

export const isDescribed = (node: Node): boolean => node.types.length > 0 || node.properties.length > 0
