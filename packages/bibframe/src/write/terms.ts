// How IRIs and literals are spelled, where the syntaxes agree.
import { type Literal, NAMESPACES } from '../graph.js'

export const RDF_TYPE: string = `${NAMESPACES.rdf}type`
export const PREFIXES: [prefix: string, namespace: string][] = Object.entries(NAMESPACES)

const NOT_IN_IRI = /[\x00-\x20"<>\\^`{|}\x7f-\xa0\ufffd-\uffff]|%(?![\da-f]{2})/gi
const MOST_REMEMBERED = 4096

/** Percent-encodes what RFC 3987 keeps out of an IRI. */
export function validIri(iri: string): string {
  return iri.search(NOT_IN_IRI) < 0 ? iri : iri.replace(NOT_IN_IRI, encodeURIComponent)
}

export const bracketed = (iri: string): string => `<${validIri(iri)}>`

/** JSON's escapes are also those of Turtle and N-Triples. */
export function quoted(text: string): string {
  return /["\\\x00-\x1f]/.test(text) ? JSON.stringify(text) : `"${text}"`
}

/** A literal in Turtle or N-Triples. */
export function literalText({ text, language, datatype }: Literal, name: (iri: string) => string): string {
  if (language) return `${quoted(text)}@${language}`
  return datatype ? `${quoted(text)}^^${name(datatype)}` : quoted(text)
}

/** Such as `bf:title`, if the IRI has a form that every syntax takes. */
export function prefixed(iri: string): string | undefined {
  for (const [prefix, namespace] of PREFIXES) {
    const local = iri.startsWith(namespace) ? iri.slice(namespace.length) : ''
    if (/^[a-z][\w-]*$/i.test(local)) return `${prefix}:${local}`
  }
  return undefined
}

/** Spells each class and property once. */
export function remembering<Spelling>(spell: (iri: string) => Spelling): (iri: string) => Spelling {
  const known = new Map<string, Spelling>()
  return (iri) => {
    let spelling = known.get(iri)
    if (spelling === undefined) {
      spelling = spell(iri)
      if (known.size < MOST_REMEMBERED) known.set(iri, spelling)
    }
    return spelling
  }
}
