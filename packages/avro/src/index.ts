import { type Codec, defineCodec, type TextReadOptions } from '@mrrc/core'
import { createTranscoder } from '@mrrc/core/tools'
import { parseJson, writeJson } from './json.js'
import {
  type AvroReadOptions,
  createMessageDecoder,
  createMessageEncoder,
  type MessageOptions,
} from './message.js'
import { ContainerDecoder } from './read-container.js'
import { splitJson } from './split-json.js'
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

/** The records of marc.avsc in Avro's JSON encoding, one on each line. */
export const avroJson: Codec<TextReadOptions> = /* @__PURE__ */ defineCodec({
  name: 'avro-json',
  mediaType: 'application/jsonl',
  extensions: ['.avro.json', '.avro.jsonl'],
  decoder: (context, { encoding }: TextReadOptions) => ({
    transcode: createTranscoder({ encoding }),
    split: (input) => splitJson(input, context.limits),
    parse: (frame) => parseJson(frame, context),
  }),
  encoder: () => ({
    write(record, out) {
      writeJson(record, out)
      out.writeText('\n')
    },
  }),
  threads: { module: import.meta.url, takesBareRecords: true },
})
