import { type Codec, defineCodec, type TextReadOptions } from '@mrrc/core'
import { createDecoder } from './decode.js'
import { createEncoder } from './encode.js'

/** YAZ's line format. The reader also takes the text of Melinda, marc4j, `mrrc print` and `String(record)`. */
export const line: Codec<TextReadOptions> = /* @__PURE__ */ defineCodec({
  name: 'line',
  mediaType: 'text/plain',
  extensions: ['.line'],
  decoder: createDecoder,
  encoder: createEncoder,
  threads: { module: import.meta.url, isQuick: true, takesBareRecords: true },
})
