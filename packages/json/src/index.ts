import {
  type Codec,
  type DecodeContext,
  type Decoder,
  defineCodec,
  type Format,
  MarcError,
  type TextReadOptions,
} from '@mrrc/core'
import { createTranscoder } from '@mrrc/core/tools'
import type { XmlParser } from './embedded.js'
import {
  createArrayEncoder,
  createLinesEncoder,
  createObjectEncoder,
  type Dialect,
  FIELD_BASED,
  MARC_IN_JSON,
} from './encode.js'
import { createParser } from './parse.js'
import { Splitter } from './split.js'

export { toMarcInJson } from './encode.js'

/** All three codecs read every dialect and framing. */
function createDecoder(
  context: DecodeContext,
  { encoding }: TextReadOptions,
  mayBeEmpty: boolean,
  xml: XmlParser | undefined,
): Decoder<number> {
  const splitter = new Splitter(context.limits)
  return {
    transcode: createTranscoder({ encoding }),
    split(input) {
      const isEmpty = input.atEnd && input.offset + input.bytes.length === 0
      if (isEmpty && !mayBeEmpty)
        throw new MarcError('TRUNCATED', 'the input is empty, where JSON without records would be "[]"')
      return splitter.split(input)
    },
    parse: createParser(context, xml),
  }
}

export interface JsonCodecOptions {
  /** `marcxml` from `@mrrc/xml`, to read the MARCXML that Alma and FOLIO put in a string. */
  xml?: XmlParser
  /** The URL of a module that exports the codecs, which lets them run on worker threads. */
  module?: string
}

function defineJson(
  dialect: Dialect,
  own: Pick<Format, 'name' | 'mediaType' | 'extensions' | 'encoder' | 'shares'>,
  { xml, module }: JsonCodecOptions,
): Codec<TextReadOptions> {
  const message = { encoder: () => createObjectEncoder(dialect) }
  const decoder = (context: DecodeContext, options: TextReadOptions): Decoder<number> =>
    createDecoder(context, options, own.mediaType !== 'application/json', xml)
  const threads = module === undefined ? undefined : { module, isQuick: true, takesBareRecords: true }
  return defineCodec({ ...own, decoder, message, threads })
}

function defineArray(name: string, dialect: Dialect, options: JsonCodecOptions): Codec<TextReadOptions> {
  const encoder: Format['encoder'] = (context) => createArrayEncoder(dialect, context)
  return defineJson(dialect, { name, mediaType: 'application/json', extensions: ['.json'], encoder }, options)
}

function defineLines(options: JsonCodecOptions): Codec<TextReadOptions> {
  const format = {
    name: 'jsonl',
    mediaType: 'application/jsonl',
    extensions: ['.jsonl', '.ndjson'],
    encoder: () => createLinesEncoder(MARC_IN_JSON),
    shares: { boundary: /\n(?=\{ ?"(?:leader|fields)")/, head: /^(?:\xef\xbb\xbf)?\s*(?:\{[^\0]|$)/ },
  }
  return defineJson(MARC_IN_JSON, format, options)
}

const OWN: JsonCodecOptions = { module: import.meta.url }

/** MARC-in-JSON, as an array. */
export const json: Codec<TextReadOptions> = /* @__PURE__ */ defineArray('json', MARC_IN_JSON, OWN)

/** MARC-in-JSON, with a record on each line. */
export const jsonl: Codec<TextReadOptions> = /* @__PURE__ */ defineLines(OWN)

/** An array of records in the record model's own shape. */
export const jsonFields: Codec<TextReadOptions> = /* @__PURE__ */ defineArray('json-fields', FIELD_BASED, OWN)

/** The three codecs, with a parser for the XML that some systems put in a string. */
export function createJsonCodecs(
  options: JsonCodecOptions,
): Record<'json' | 'jsonl' | 'jsonFields', Codec<TextReadOptions>> {
  if (options.xml !== undefined && typeof options.xml?.decode !== 'function')
    throw new TypeError('xml must be a codec, such as marcxml from @mrrc/xml')
  return {
    json: defineArray('json', MARC_IN_JSON, options),
    jsonl: defineLines(options),
    jsonFields: defineArray('json-fields', FIELD_BASED, options),
  }
}
