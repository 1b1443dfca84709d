import type { DecodeContext, Decoder, TextReadOptions } from '@mrrc/core'
import { isDataTag, reportEncodedTwice } from '@mrrc/core/internal'
import { createTranscoder, quote } from '@mrrc/core/tools'
import { Omissions } from './omissions.js'
import { parseAny } from './parse-any.js'
import { UsualParser } from './parse-usual.js'
import { type FrameState, Splitter } from './split.js'

export interface AlephReadOptions extends TextReadOptions {
  /** The tag of a field, such as `035` or `SYS`, to add with the system number in $a where 001 does not hold it. */
  systemNumberTag?: string
}

export function createDecoder(context: DecodeContext, options: AlephReadOptions): Decoder<FrameState> {
  const { encoding, systemNumberTag: tag } = options
  if (tag !== undefined && !(typeof tag === 'string' && (isDataTag(tag) || /^(?!LDR)[A-Z]\w\w$/.test(tag)))) {
    throw new TypeError(`systemNumberTag must be the tag of a data field, such as '035'; found ${quote(tag)}`)
  }
  const splitter = new Splitter(context, new Omissions(tag !== undefined))
  const usual = new UsualParser()
  return {
    transcode: createTranscoder({ encoding }),
    split: (input) => splitter.split(input),
    parse(frame) {
      const { bytes, start, end, state } = frame
      const record = usual.parse(frame, context.limits.maxRecordParts ?? Infinity) ?? parseAny(frame, context)
      reportEncodedTwice(bytes, start, end, context)
      if (state.sharesNumber) {
        const reason = 'a second leader has the system number of the record above'
        context.repair('REPEATED_FIELD', reason, 'started a new record with it')
      }
      if (state.isOpen) {
        context.repair('TRUNCATED', 'the last line has no line end, so it may have been cut short', 'kept it')
      }
      if (!tag || !state.looseNumber) return record
      const added = { tag, ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value: state.looseNumber }] }
      return { leader: record.leader, fields: [...record.fields, added] }
    },
  }
}
