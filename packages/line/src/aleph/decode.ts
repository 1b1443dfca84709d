import { type DecodeContext, type Decoder, type Frame, MarcRecord, type TextReadOptions } from '@mrrc/core'
import { createTranscoder, decodeLatin1, quote, reportEncodedTwice } from '@mrrc/core/tools'
import { parseAny } from './parse-any.js'
import { UsualParser } from './parse-usual.js'
import { type FrameState, Splitter } from './split.js'
import { isDataTag, isDigit } from './syntax.js'

export interface AlephReadOptions extends TextReadOptions {
  /** The tag of a field, such as `035` or `SYS`, to add with the system number in $a where 001 does not hold it. */
  systemNumberTag?: string
}

export function createDecoder(context: DecodeContext, options: AlephReadOptions): Decoder<FrameState> {
  const { encoding, systemNumberTag: tag } = options
  if (tag !== undefined && !(typeof tag === 'string' && (isDataTag(tag) || /^(?!LDR)[A-Z]\w\w$/.test(tag)))) {
    throw new TypeError(`systemNumberTag must be the tag of a data field, such as '035'; found ${quote(tag)}`)
  }
  const splitter = new Splitter(context)
  const usual = new UsualParser()
  return {
    transcode: createTranscoder({ encoding }),
    split: (input) => splitter.split(input),
    parse(frame) {
      let record = usual.parse(frame, context.limits.maxRecordParts ?? Infinity)
      if (!record) {
        const { leader, fields } = parseAny(frame, context)
        record = new MarcRecord(leader, [...fields])
      }
      reportEncodedTwice(frame.bytes, frame.start, frame.end, context)
      const number = systemNumberOf(frame)
      if (frame.state.sharesNumber) {
        const reason = `a second leader has the system number ${number}`
        context.repair('REPEATED_FIELD', reason, 'started a new record with it')
      }
      if (record.value('001')?.padStart(number.length, '0') === number) return record
      if (tag) record.fields.push({ tag, ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value: number }] })
      // A number that only counts the records says nothing that their order does not.
      else if (Number(number) !== frame.state.position)
        context.tally('an Aleph system number that is not in 001')
      return record
    },
  }
}

function systemNumberOf({ bytes, start }: Frame<FrameState>): string {
  const from = bytes[start] === 0xef ? start + 3 : start
  let end = from
  while (isDigit(bytes[end]!)) end++
  return decodeLatin1(bytes, from, end)
}
