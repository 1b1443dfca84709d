export { type BibframeCodec, bibframe, bibframeJsonLd, bibframeNt, bibframeXml } from './codecs.js'
export { fromQuads, toQuads } from './quads.js'
export type { BibframeReadOptions } from './read/decoder.js'
export type { BibframeWriteOptions } from './write/encoder.js'
