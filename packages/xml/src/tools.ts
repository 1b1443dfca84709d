// For codecs of other XML vocabularies, such as MODS.
export { createElementDecoder } from './decode.js'
export { escapeAttribute, escapeText, makeWritable } from './escape.js'
export { parseElement, type XmlElement } from './parse-element.js'
export type { Vocabulary } from './vocabulary.js'
