import type { DecodeContext, Decoder, TextReadOptions } from '@mrrc/core'
import { reportEncodedTwice } from '@mrrc/core/internal'
import { createTranscoder } from '@mrrc/core/tools'
import { parseAny } from './parse-any.js'
import { UsualParser } from './parse-usual.js'
import { Splitter } from './split.js'

export function createDecoder(context: DecodeContext, options: TextReadOptions): Decoder {
  const splitter = new Splitter(context)
  const usual = new UsualParser()
  return {
    transcode: createTranscoder(options),
    split: (input) => splitter.split(input),
    parse(frame) {
      const record = usual.parse(frame, context.limits) ?? parseAny(frame, context)
      reportEncodedTwice(frame.bytes, frame.start, frame.end, context)
      return record
    },
  }
}
