// A file is messages that each follow their length, or else one message that shows its framing.
import type { DecodeContext, Decoder } from '@mrrc/core'
import { decodeLatin1, splitWhole } from '@mrrc/core/tools'
import { createMessageDecoder, type ProtobufOptions, parseBinary } from './message.js'
import { createSplitter } from './split.js'

/** Enough for a Confluent header and the start of a leader. */
const HEAD_LENGTH = 8

function framingAt(bytes: Uint8Array, start: number): ProtobufOptions['framing'] {
  const head = decodeLatin1(bytes, start, Math.min(bytes.length, start + HEAD_LENGTH))
  return /^\{(?:\s*"|\s+$)/.test(head) ? 'json' : /^\0.{4}\0\n\x18/s.test(head) ? 'confluent' : undefined
}

export function createFileDecoder(context: DecodeContext): Decoder {
  let split: Decoder['split'] | undefined
  return {
    split(input) {
      if (!split && input.bytes.length < HEAD_LENGTH && !input.atEnd) return 0
      split ??= framingAt(input.bytes, 0) ? splitWhole : createSplitter(context.limits)
      return split(input)
    },
    parse(frame) {
      const framing = frame.offset === 0 ? framingAt(frame.bytes, frame.start) : undefined
      return framing ? createMessageDecoder(context, { framing }).parse(frame) : parseBinary(frame, context)
    },
  }
}
