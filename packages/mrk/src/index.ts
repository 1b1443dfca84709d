import { type Codec, defineCodec } from '@mrrc/core'
import { createDecoder, type MrkReadOptions } from './decode.js'
import { createEncoder } from './encode.js'

export type { MrkReadOptions }

/** MARC in the text form of MarcEdit and MARCMaker: a line for each field, a blank line after each record. */
export const mrk: Codec<MrkReadOptions> = /* @__PURE__ */ defineCodec({
  name: 'mrk',
  mediaType: 'text/plain',
  extensions: ['.mrk', '.mrk8'],
  decoder: createDecoder,
  encoder: createEncoder,
  threads: { module: import.meta.url, isQuick: true, takesBareRecords: true },
})
