import { type Codec, defineCodec, type TextReadOptions } from '@mrrc/core'
import { createElementDecoder } from './decode.js'
import { createEncoder, type MarcXmlWriteOptions } from './encode.js'
import { parseAny } from './parse-any.js'
import { UsualParser } from './parse-usual.js'
import { MARC_VOCABULARY } from './vocabulary.js'

export type { MarcXmlWriteOptions }

/** MARCXML and MarcXchange. It also reads oai_marc and TurboMARC. */
export const marcxml: Codec<TextReadOptions, MarcXmlWriteOptions> = /* @__PURE__ */ defineCodec({
  name: 'marcxml',
  mediaType: 'application/marcxml+xml',
  extensions: ['.xml'],
  decoder(context, options: TextReadOptions) {
    const usual = new UsualParser()
    return createElementDecoder(
      MARC_VOCABULARY,
      context,
      options,
      (frame) => usual.parse(frame) ?? parseAny(frame, context),
    )
  },
  encoder: (context, options: MarcXmlWriteOptions) => createEncoder(context, options),
  message: { encoder: (context, options) => createEncoder(context, options, true) },
  threads: { module: import.meta.url, isQuick: true, takesBareRecords: true },
})
