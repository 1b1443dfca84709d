import type { DecodeContext, Decoder, TextReadOptions } from '@mrrc/core'
import { createTranscoder } from '@mrrc/core/tools'
import { declaredEncoding } from './markup.js'
import { ElementSplitter } from './split.js'
import type { Vocabulary } from './vocabulary.js'

/** A decoder for any format whose records are elements: it finds each and gives it to `parse`. */
export function createElementDecoder(
  vocabulary: Vocabulary,
  context: DecodeContext,
  { encoding }: TextReadOptions,
  parse: Decoder['parse'],
): Decoder {
  const splitter = new ElementSplitter(vocabulary, context)
  return {
    transcode: createTranscoder({ encoding, declared: declaredEncoding }),
    split: (input) => splitter.split(input),
    parse,
  }
}
