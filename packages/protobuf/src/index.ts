import { type Codec, defineCodec } from '@mrrc/core'
import { createEncoder } from './encode.js'
import {
  asksForMessage,
  createMessageDecoder,
  createMessageEncoder,
  type ProtobufOptions,
  parseBinary,
} from './message.js'
import { createSplitter } from './split.js'

export type { ProtobufOptions }

/** MARC as the messages of marc.proto. In a file each follows its varint length; a single one does not. */
export const protobuf: Codec<ProtobufOptions, ProtobufOptions> = /* @__PURE__ */ defineCodec({
  name: 'protobuf',
  mediaType: 'application/x-protobuf',
  extensions: ['.pb'],
  decoder: (context, options: ProtobufOptions) =>
    asksForMessage(options)
      ? createMessageDecoder(context, options)
      : { split: createSplitter(context.limits), parse: (frame) => parseBinary(frame, context) },
  encoder: (context, options: ProtobufOptions) =>
    asksForMessage(options) ? createMessageEncoder(context, options) : createEncoder({ delimited: true }),
  message: { decoder: createMessageDecoder, encoder: createMessageEncoder },
  threads: { module: import.meta.url, takesBareRecords: true },
})
