import { type Codec, defineCodec } from '../codec/define-codec.js'
import { createDecoder, type Iso2709ReadOptions } from './decode.js'
import { createEncoder, type Iso2709WriteOptions } from './encode.js'

/** Binary MARC: ISO 2709 in UTF-8, MARC-8 or another legacy encoding. */
export const iso2709: Codec<Iso2709ReadOptions, Iso2709WriteOptions> = /* @__PURE__ */ defineCodec({
  name: 'iso2709',
  mediaType: 'application/marc',
  extensions: ['.mrc', '.marc', '.dat'],
  decoder: createDecoder,
  encoder: createEncoder,
  // A terminator that a leader and a directory entry follow.
  shares: { boundary: /\x1d(?=[\0\s\x1a]{0,900}\d{5}[a-z ]\D.{3}(?:22\d{5}.{3}..|..\d{5}.{3}45).{5}\d{9})/s },
  threads: { module: import.meta.url, isQuick: true, readsQuickly: true, takesBareRecords: true },
})
