import { type Codec, type DecodeContext, type Decoder, defineCodec } from '@mrrc/core'
import { splitWhole } from '@mrrc/core/tools'
import { createEncoder } from './encode.js'
import { parseAny } from './parse-any.js'
import { parseUsual } from './parse-usual.js'
import { createSplitter } from './split.js'

const parser =
  (context: DecodeContext): Decoder['parse'] =>
  (frame) =>
    parseUsual(frame) ?? parseAny(frame, context)

/** MARC as the messages of marc.proto. In a file each follows its varint length; a single one does not. */
export const protobuf: Codec = /* @__PURE__ */ defineCodec({
  name: 'protobuf',
  mediaType: 'application/x-protobuf',
  extensions: ['.pb'],
  decoder: (context) => ({ split: createSplitter(context.limits), parse: parser(context) }),
  encoder: () => createEncoder({ delimited: true }),
  message: {
    decoder: (context) => ({ split: splitWhole, parse: parser(context) }),
    encoder: () => createEncoder({ delimited: false }),
  },
  threads: { module: import.meta.url, takesBareRecords: true },
})
