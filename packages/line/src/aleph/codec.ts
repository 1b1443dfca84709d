import { type Codec, defineCodec } from '@mrrc/core'
import { type AlephReadOptions, createDecoder } from './decode.js'
import { Encoder } from './encode.js'

export type { AlephReadOptions }

/** Ex Libris Aleph's sequential format: a line for each field, which starts with the record's system number. */
export const aleph: Codec<AlephReadOptions> = /* @__PURE__ */ defineCodec({
  name: 'aleph',
  mediaType: 'text/plain',
  extensions: ['.seq'],
  decoder: createDecoder,
  encoder: (context) => new Encoder(context),
  // A record's system number depends on the one before it.
  threads: { module: import.meta.url, write: false },
})
