// Reads the JSON-LD that RDF tools write: node objects and lists, under a context of prefixes or none.
// The library takes all the rest, far more slowly. A property test holds the two together.
import { isObject } from '@mrrc/core/internal'
import type { BaseQuad, NamedNode, Quad_Object, Quad_Subject } from '@rdfjs/types'
import { NAMESPACES } from '../graph.js'
import { LiteralTerm, QuadTerm, SimpleTerm } from '../rdfjs-terms.js'
import { remembering } from '../write/terms.js'

type JsonObject = Record<string, unknown>

const ABSOLUTE_IRI = /^[a-z][a-z\d+.-]*:/i
const LANGUAGE = /^[a-z]+(?:-[a-z\d]+)*$/i

const named = (iri: string): NamedNode => new SimpleTerm('NamedNode', iri)
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value])

class NotPlain extends Error {}

function expectPlain(condition: unknown): asserts condition {
  if (!condition) throw new NotPlain()
}

/** Passes on the document's quads and returns true; or, if it needs more of JSON-LD, passes none. */
export function readPlainJsonLd(document: unknown, add: (quad: BaseQuad) => void): boolean {
  try {
    // A dry run costs less than holding the quads.
    walk(document, () => {})
  } catch (error) {
    if (error instanceof NotPlain) return false
    throw error
  }
  walk(document, add)
  return true
}

function prefixesIn(context: unknown): Map<string, string> {
  expectPlain(isObject(context))
  const prefixes = new Map<string, string>()
  for (const [prefix, iri] of Object.entries(context)) {
    expectPlain(/^[a-z][\w-]*$/i.test(prefix) && typeof iri === 'string' && /^https?:\/\/.*[/#]$/.test(iri))
    prefixes.set(prefix, iri)
  }
  return prefixes
}

function walk(document: unknown, add: (quad: BaseQuad) => void): void {
  const { '@context': context = {}, ...body } = isObject(document) ? document : { '@graph': document }
  const prefixes = prefixesIn(context)
  const name = remembering(expand)
  const rdf = (local: string): NamedNode => name(NAMESPACES.rdf + local)
  const [type, string] = [rdf('type'), name(`${NAMESPACES.xsd}string`)]
  let unnamed = 0
  const say = (subject: Quad_Subject, predicate: NamedNode, object: Quad_Object): void =>
    add(new QuadTerm(subject, predicate, object))
  /** A label from the document keeps its `_:`, so it cannot be one of these. */
  const blank = (): Quad_Subject => new SimpleTerm('BlankNode', String(unnamed++))

  function expand(text: string): NamedNode {
    expectPlain(ABSOLUTE_IRI.test(text))
    const colon = text.indexOf(':')
    const base = text.startsWith('//', colon + 1) ? undefined : prefixes.get(text.slice(0, colon))
    return named(base === undefined ? text : base + text.slice(colon + 1))
  }

  function node(object: JsonObject): Quad_Subject {
    const id = object['@id']
    expectPlain(id === undefined || typeof id === 'string')
    const subject =
      id === undefined ? blank() : id.startsWith('_:') ? new SimpleTerm('BlankNode', id) : expand(id)
    for (const each of object['@type'] === undefined ? [] : listOf(object['@type'])) {
      expectPlain(typeof each === 'string')
      say(subject, type, name(each))
    }
    for (const key in object) {
      if (key === '@id' || key === '@type') continue
      const predicate = name(key)
      for (const each of listOf(object[key])) say(subject, predicate, value(each))
    }
    return subject
  }

  function value(item: unknown): Quad_Object {
    if (typeof item === 'string') return new LiteralTerm(item, '', string)
    expectPlain(isObject(item))
    return '@value' in item ? literal(item) : '@list' in item ? list(item) : node(item)
  }

  function literal({
    '@value': text,
    '@language': language,
    '@type': datatype,
    ...rest
  }: JsonObject): Quad_Object {
    expectPlain(typeof text === 'string' && Object.keys(rest).length === 0)
    if (language === undefined) {
      expectPlain(datatype === undefined || typeof datatype === 'string')
      return new LiteralTerm(text, '', datatype === undefined ? string : name(datatype))
    }
    expectPlain(typeof language === 'string' && LANGUAGE.test(language) && datatype === undefined)
    return new LiteralTerm(text, language.toLowerCase(), rdf('langString'))
  }

  function list({ '@list': items, ...others }: JsonObject): Quad_Object {
    expectPlain(Array.isArray(items) && Object.keys(others).length === 0)
    return items.map(value).reduceRight((rest: Quad_Object, first) => {
      const cell = blank()
      say(cell, rdf('first'), first)
      say(cell, rdf('rest'), rest)
      return cell
    }, rdf('nil'))
  }

  for (const each of Object.keys(body).join() === '@graph' ? listOf(body['@graph']) : [body]) {
    expectPlain(isObject(each))
    node(each)
  }
}
