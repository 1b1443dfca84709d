// Records to and from RDF/JS: https://rdf.js.org/data-model-spec/
import {
  type CodecOptions,
  type Context,
  checkRecord,
  defineCodec,
  MarcError,
  type MarcRecord,
  type RecordData,
} from '@mrrc/core'
import type * as Rdf from '@rdfjs/types'
import { NAMESPACES } from './graph.js'
import { fromBibframe } from './mapping/from-bibframe.js'
import { LiteralTerm, QuadTerm, SimpleTerm } from './rdfjs-terms.js'
import type { BibframeReadOptions } from './read/decoder.js'
import { findDescriptions } from './read/descriptions.js'
import { GraphBuilder, tripleLimit } from './read/graph-builder.js'
import { type BibframeWriteOptions, createEncoder, neverDecodes, type Writer } from './write/encoder.js'
import { remembering, validIri } from './write/terms.js'
import { createFlattener } from './write/triples.js'

let calls = 0

/** The records as quads in the default graph. No two calls share a blank node, so the results can go in one store. */
export function toQuads(
  records: Iterable<RecordData>,
  options: CodecOptions & BibframeWriteOptions = {},
): Rdf.Quad[] {
  const quads: Rdf.Quad[] = []
  const scope = `mrrc${++calls}`
  const resource = (iri: string): Rdf.NamedNode => new SimpleTerm('NamedNode', validIri(iri))
  const name = remembering(resource)
  const flatten = createFlattener<Rdf.Term>({
    name,
    resource,
    blank: (label) => new SimpleTerm('BlankNode', scope + label),
    literal: ({ text, language = '', datatype = `${NAMESPACES.xsd}string` }) =>
      new LiteralTerm(text, language, name(language ? `${NAMESPACES.rdf}langString` : datatype)),
    add: (subject, predicate, object) =>
      quads.push(
        new QuadTerm(subject as Rdf.Quad_Subject, predicate as Rdf.NamedNode, object as Rdf.Quad_Object),
      ),
  })
  const collector: Writer = () => ({
    write(nodes) {
      flatten(nodes)
      return ''
    },
  })
  // A codec that writes no bytes, so that records are checked and faults reported as everywhere else.
  defineCodec({
    name: 'bibframe',
    mediaType: '',
    extensions: [],
    decoder: neverDecodes,
    encoder: (context) => createEncoder(collector, context, options),
  }).encode(records, options)
  return quads
}

/** The records that the quads describe, whatever graphs they are in. */
export function fromQuads(
  quads: Iterable<Rdf.BaseQuad>,
  options: Omit<BibframeReadOptions, 'encoding'> & Pick<CodecOptions, 'strictness' | 'onWarning'> = {},
): MarcRecord[] {
  const graph = new GraphBuilder(tripleLimit(options.maxTriples))
  for (const quad of quads) graph.add(quad)
  return findDescriptions(graph.finish()).map((resources, index) => {
    const warn: Context['warn'] = (code, reason, place) =>
      options.onWarning?.(new MarcError(code, reason, { ...place, recordNumber: index + 1 }))
    return checkRecord(fromBibframe(resources, { warn }, options), options)
  })
}
