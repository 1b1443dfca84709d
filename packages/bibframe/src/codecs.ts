import { type AsyncCodec, type Codec, defineAsyncCodec, defineCodec, type Format } from '@mrrc/core'
import { type BibframeReadOptions, createDecoder, type Reader } from './read/decoder.js'
import { jsonLdReader } from './read/json-ld.js'
import { rdfXmlReader } from './read/rdf-xml.js'
import { nTriplesReader, turtleReader } from './read/turtle.js'
import { type BibframeWriteOptions, createEncoder, neverDecodes, type Writer } from './write/encoder.js'
import { jsonLdWriter } from './write/json-ld.js'
import { nTriplesWriter } from './write/n-triples.js'
import { rdfXmlWriter } from './write/rdf-xml.js'
import { turtleWriter } from './write/turtle.js'

/** `encode` is synchronous. `decode` is not, because the parser loads on first use. */
export type BibframeCodec = Omit<AsyncCodec<BibframeReadOptions, BibframeWriteOptions>, 'encode'> &
  Pick<Codec<BibframeReadOptions, BibframeWriteOptions>, 'encode'>

function defineSyntax(
  name: string,
  mediaType: string,
  extension: string,
  writer: Writer,
  reader: Reader,
): BibframeCodec {
  const writing: Omit<Format<object, BibframeWriteOptions>, 'decoder'> = {
    name,
    mediaType,
    extensions: [extension],
    encoder: (context, options) => createEncoder(writer, context, options),
  }
  return {
    ...defineAsyncCodec({
      ...writing,
      decoder: (context, options: BibframeReadOptions) => createDecoder(reader, context, options),
    }),
    encode: defineCodec({ ...writing, decoder: neverDecodes }).encode,
  }
}

/** BIBFRAME 2 as Turtle. */
export const bibframe: BibframeCodec = /* @__PURE__ */ defineSyntax(
  'bibframe',
  'text/turtle',
  '.ttl',
  turtleWriter,
  turtleReader,
)

/** BIBFRAME 2 as N-Triples. */
export const bibframeNt: BibframeCodec = /* @__PURE__ */ defineSyntax(
  'bibframe-nt',
  'application/n-triples',
  '.nt',
  nTriplesWriter,
  nTriplesReader,
)

/** BIBFRAME 2 as RDF/XML. */
export const bibframeXml: BibframeCodec = /* @__PURE__ */ defineSyntax(
  'bibframe-xml',
  'application/rdf+xml',
  '.rdf',
  rdfXmlWriter,
  rdfXmlReader,
)

/** BIBFRAME 2 as JSON-LD. */
export const bibframeJsonLd: BibframeCodec = /* @__PURE__ */ defineSyntax(
  'bibframe-jsonld',
  'application/ld+json',
  '.jsonld',
  jsonLdWriter,
  jsonLdReader,
)
