import { type Codec, defineCodec, type TextReadOptions } from '@mrrc/core'
import { createKernelParser } from '@mrrc/core/internal'
import kernel from '../generated/parse.js'
import { createElementDecoder } from './decode.js'
import { createEncoder, type MarcXmlWriteOptions } from './encode.js'
import { parseAny } from './parse-any.js'
import { MARC_VOCABULARY } from './vocabulary.js'

export type { MarcXmlWriteOptions }

/** A subfield lies this deep in a record. */
const RECORD_DEPTH = 3
const SHORTEST_PART = '<subfield code="a"/>'.length

/** MARCXML and MarcXchange. It also reads oai_marc and TurboMARC. */
export const marcxml: Codec<TextReadOptions, MarcXmlWriteOptions> = /* @__PURE__ */ defineCodec({
  name: 'marcxml',
  mediaType: 'application/marcxml+xml',
  extensions: ['.xml'],
  decoder(context, options: TextReadOptions) {
    const parseQuickly = context.limits.maxDepth < RECORD_DEPTH ? undefined : createKernelParser(kernel)
    return createElementDecoder(MARC_VOCABULARY, context, options, (frame) => {
      const mayHaveTooManyParts = frame.end - frame.start > context.limits.maxRecordParts! * SHORTEST_PART
      const record = mayHaveTooManyParts ? undefined : parseQuickly?.(frame)
      if (record) return record
      context.tally('plainPath')
      return parseAny(frame, context)
    })
  },
  encoder: (context, options: MarcXmlWriteOptions) => createEncoder(context, options),
  message: { encoder: (context, options) => createEncoder(context, options, true) },
  threads: { module: import.meta.url, isQuick: true, readsQuickly: true, takesBareRecords: true },
})
