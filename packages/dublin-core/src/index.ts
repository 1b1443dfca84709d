import { type Codec, type CrosswalkOptions, defineCodec, type TextReadOptions } from '@mrrc/core'
import { createDecoder, createEncoder } from './xml.js'

export type { DublinCore } from './elements.js'
export { toDublinCore } from './from-marc.js'
export { fromDublinCore } from './to-marc.js'

/** Simple Dublin Core, as the oai_dc XML of OAI-PMH. It also reads qualified Dublin Core. */
export const dublinCore: Codec<TextReadOptions & CrosswalkOptions, CrosswalkOptions> =
  /* @__PURE__ */ defineCodec({
    name: 'dc',
    mediaType: 'application/xml',
    extensions: ['.dc'],
    decoder: createDecoder,
    encoder: (context, options: CrosswalkOptions) => createEncoder(context, options),
    message: { encoder: (context, options) => createEncoder(context, options, true) },
    threads: { module: import.meta.url, takesBareRecords: true },
  })
