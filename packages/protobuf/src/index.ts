import { type Codec, defineCodec } from '@mrrc/core'
import { createEncoder } from './encode.js'
import { createFileDecoder } from './file.js'
import {
  asksForMessage,
  createMessageDecoder,
  createMessageEncoder,
  type ProtobufOptions,
} from './message.js'

export type { ProtobufOptions }

/** MARC as the messages of marc.proto. In a file each follows its varint length; a single one does not. */
export const protobuf: Codec<ProtobufOptions, ProtobufOptions> = /* @__PURE__ */ defineCodec({
  name: 'protobuf',
  mediaType: 'application/x-protobuf',
  extensions: ['.pb'],
  decoder: (context, options: ProtobufOptions) =>
    asksForMessage(options) ? createMessageDecoder(context, options) : createFileDecoder(context),
  encoder: (context, options: ProtobufOptions) =>
    asksForMessage(options) ? createMessageEncoder(context, options) : createEncoder({ delimited: true }),
  message: { decoder: createMessageDecoder, encoder: createMessageEncoder },
  threads: { module: import.meta.url, takesBareRecords: true },
})
