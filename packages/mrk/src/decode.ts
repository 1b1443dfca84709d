import type { DecodeContext, Decoder, Frame } from '@mrrc/core'
import { reportEncodedTwice } from '@mrrc/core/internal'
import { createTranscoder, decodeLatin1, isUtf8 } from '@mrrc/core/tools'
import { createLineEndMender } from './lines.js'
import { respellMislabelled } from './mislabelled.js'
import { MARC8_LEADER, parseAny } from './parse-any.js'
import { UsualParser } from './parse-usual.js'
import { type FrameState, Splitter } from './split.js'

export interface MrkReadOptions {
  /**
   * `marc8` or a `TextDecoder` label. A byte order mark outranks it. Default: UTF-8, or MARC-8 for a record
   * that is not UTF-8 and has a blank leader/09.
   */
  encoding?: string
}

export function createDecoder(context: DecodeContext, { encoding }: MrkReadOptions): Decoder<FrameState> {
  const isMarc8 = /^marc[-_ ]?8$/i.test(encoding ?? '')
  const toUtf8 = createTranscoder(isMarc8 ? {} : { encoding })
  const mendLineEnds = createLineEndMender()
  const splitter = new Splitter(context, isMarc8 ? 'marc8' : encoding === undefined ? 'byLeader' : 'utf8')
  const usual = new UsualParser()
  let isAtStart = true
  return {
    transcode(chunk, atEnd) {
      if (isAtStart && chunk.length > 0) {
        isAtStart = false
        // The format starts with ASCII, so any of these begins a byte order mark.
        if ([0xef, 0xfe, 0xff].includes(chunk[0]!)) splitter.charset = 'utf8'
      }
      return mendLineEnds(toUtf8(chunk, atEnd), atEnd)
    },
    split: (input) => splitter.split(input),
    parse(frame) {
      const record =
        usual.parse(frame) ??
        parseAny(needsWeighing(frame) ? respellMislabelled(frame, context) : frame, context)
      if (frame.state.charset !== 'marc8') reportEncodedTwice(frame.bytes, frame.start, frame.end, context)
      return record
    },
  }
}

function needsWeighing({ bytes, start, end, state }: Frame<FrameState>): boolean {
  if (state.charset !== 'byLeader' || isUtf8(bytes, start, end)) return false
  return MARC8_LEADER.test(decodeLatin1(bytes, start, Math.min(end, start + 40)))
}
