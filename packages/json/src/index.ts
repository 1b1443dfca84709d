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
import {
  createArrayEncoder,
  createLinesEncoder,
  createObjectEncoder,
  type Dialect,
  FIELD_BASED,
  MARC_IN_JSON,
} from './encode.js'
import { parseRecord } from './parse.js'
import { Splitter } from './split.js'

export { toMarcInJson } from './encode.js'

/** All three codecs read every dialect and framing. */
function createDecoder(
  context: DecodeContext,
  { encoding }: TextReadOptions,
  mayBeEmpty: boolean,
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
    parse: (frame) => parseRecord(frame, context),
  }
}

function defineJson(
  dialect: Dialect,
  own: Pick<Format, 'name' | 'mediaType' | 'extensions' | 'encoder' | 'shares'>,
): Codec<TextReadOptions> {
  const message = { encoder: () => createObjectEncoder(dialect) }
  const decoder = (context: DecodeContext, options: TextReadOptions): Decoder<number> =>
    createDecoder(context, options, own.mediaType !== 'application/json')
  return defineCodec({
    ...own,
    decoder,
    message,
    threads: { module: import.meta.url, isQuick: true, takesBareRecords: true },
  })
}

/** MARC-in-JSON, as an array. */
export const json: Codec<TextReadOptions> = /* @__PURE__ */ defineJson(MARC_IN_JSON, {
  name: 'json',
  mediaType: 'application/json',
  extensions: ['.json'],
  encoder: (context) => createArrayEncoder(MARC_IN_JSON, context),
})

/** MARC-in-JSON, with a record on each line. */
export const jsonl: Codec<TextReadOptions> = /* @__PURE__ */ defineJson(MARC_IN_JSON, {
  name: 'jsonl',
  mediaType: 'application/jsonl',
  extensions: ['.jsonl', '.ndjson'],
  encoder: () => createLinesEncoder(MARC_IN_JSON),
  shares: { boundary: /\n(?=\{ ?"(?:leader|fields)")/, head: /^(?:\xef\xbb\xbf)?\s*(?:\{[^\0]|$)/ },
})

/** An array of records in the record model's own shape. */
export const jsonFields: Codec<TextReadOptions> = /* @__PURE__ */ defineJson(FIELD_BASED, {
  name: 'json-fields',
  mediaType: 'application/json',
  extensions: ['.json'],
  encoder: (context) => createArrayEncoder(FIELD_BASED, context),
})
