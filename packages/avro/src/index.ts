import { type Codec, defineCodec } from '@mrrc/core'
import {
  type AvroReadOptions,
  createMessageDecoder,
  createMessageEncoder,
  type MessageOptions,
} from './message.js'
import { ContainerDecoder } from './read-container.js'
import { type ContainerOptions, createContainerEncoder } from './write-container.js'

export { avroSchema } from './schema.js'
export type { AvroReadOptions }
export interface AvroWriteOptions extends ContainerOptions, MessageOptions {}

/** MARC as the records of marc.avsc. A file is an object container file. */
export const avro: Codec<AvroReadOptions, AvroWriteOptions> = /* @__PURE__ */ defineCodec({
  name: 'avro',
  mediaType: 'application/avro',
  extensions: ['.avro'],
  decoder: (context) => new ContainerDecoder(context),
  encoder: (_, options: AvroWriteOptions) => createContainerEncoder(options),
  message: {
    decoder: createMessageDecoder,
    encoder: (_, options) => createMessageEncoder(options),
  },
  threads: { module: import.meta.url, takesBareRecords: true },
})
