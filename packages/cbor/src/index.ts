import { type Codec, defineCodec } from '@mrrc/core'
import { type CborWriteOptions, createEncoder } from './encode.js'
import { parseAny } from './parse-any.js'
import { parseReordered } from './parse-reordered.js'
import { parseUsual } from './parse-usual.js'
import { Splitter } from './split.js'

export { toDiagnostic } from './diagnostic.js'
export type { CborWriteOptions }

/** MARC as standard CBOR maps. A file is a sequence of them (RFC 8742). */
export const cbor: Codec<object, CborWriteOptions> = /* @__PURE__ */ defineCodec({
  name: 'cbor',
  mediaType: 'application/cbor-seq',
  extensions: ['.cbor'],
  decoder(context) {
    const splitter = new Splitter(context.limits)
    return {
      split: (input) => splitter.split(input),
      parse: (frame) => parseUsual(frame) ?? parseReordered(frame) ?? parseAny(frame, context),
    }
  },
  encoder: createEncoder,
  threads: { module: import.meta.url, takesBareRecords: true },
})
