import { type Codec, type CrosswalkOptions, defineCodec, type TextReadOptions } from '@mrrc/core'
import { createElementDecoder, parseElement, type Vocabulary } from '@mrrc/xml/tools'
import { readRecord } from './read.js'
import { writeRecord } from './write.js'

export type ModsReadOptions = CrosswalkOptions & TextReadOptions
export type ModsWriteOptions = CrosswalkOptions

const NAMESPACE = 'http://www.loc.gov/mods/v3'
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

const VOCABULARY: Vocabulary = {
  name: 'MODS',
  record: 'mods',
  collection: 'modsCollection',
  parts: ['titleInfo', 'originInfo', 'recordInfo'],
  isRecord: (namespace) => namespace === '' || namespace.startsWith(NAMESPACE),
}

/** Writes MODS 3.8, and reads any MODS 3. */
export const mods: Codec<ModsReadOptions, ModsWriteOptions> = defineCodec<ModsReadOptions, ModsWriteOptions>({
  name: 'mods',
  mediaType: 'application/mods+xml',
  extensions: ['.mods', '.mods.xml'],
  decoder: (context, options) =>
    createElementDecoder(VOCABULARY, context, options, (frame) =>
      readRecord(parseElement(frame, context), context, options),
    ),
  encoder: (context, options) => ({
    start: (out) => out.writeText(`${DECLARATION}<modsCollection xmlns="${NAMESPACE}">\n`),
    write: (record, out) =>
      out.writeText(`<mods version="3.8">\n${writeRecord(record, context, options)}</mods>\n`),
    end: (out) => out.writeText('</modsCollection>\n'),
  }),
  message: {
    encoder: (context, options) => ({
      write: (record, out) =>
        out.writeText(
          `${DECLARATION}<mods xmlns="${NAMESPACE}" version="3.8">\n${writeRecord(record, context, options)}</mods>\n`,
        ),
    }),
  },
  threads: { module: import.meta.url, takesBareRecords: true },
})
