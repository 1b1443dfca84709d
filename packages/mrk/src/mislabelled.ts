import type { DecodeContext, Frame } from '@mrrc/core'
import { isUtf8Value, reportEvidence, weighEvidence, windows1252Character } from '@mrrc/core/internal'
import { decodeLatin1, decodeUtf8 } from '@mrrc/core/tools'
import type { FrameState } from './split.js'
import { DOLLAR } from './syntax.js'

const asMnemonic = (character: string): string =>
  `{U+${character.codePointAt(0)!.toString(16).padStart(4, '0')}}`

/**
 * For a record that declares MARC-8 and is not UTF-8. Whatever proves to be Windows-1252 or UTF-8 is
 * respelled as mnemonics, which mean the same in any encoding and leave the lines as they were.
 */
export function respellMislabelled(frame: Frame<FrameState>, context: DecodeContext): Frame<FrameState> {
  const { bytes, start, end } = frame
  const evidence = weighEvidence(bytes, start, end, DOLLAR)
  reportEvidence(evidence, bytes, start, end, context)
  const isWindows1252 = evidence.verdict === 'windows1252'
  if (!isWindows1252 && !evidence.hasUtf8Value) return frame
  if (evidence.hasUtf8Value) {
    const reason = 'leader/09 says MARC-8, but some values are UTF-8'
    context.repair('MISLABELLED_ENCODING', reason, 'read those as UTF-8')
  }
  const text = decodeLatin1(bytes, start, end).replace(/\$[!-#%-~]|[^$\n]+/g, (value: string, at: number) => {
    const from = start + at
    if (isUtf8Value(bytes, from, from + value.length))
      return decodeUtf8(bytes, from, from + value.length).replace(/[^\0-\x7f]/gu, asMnemonic)
    if (!isWindows1252) return value
    return value.replace(/[\x80-\xff]/g, (byte) => asMnemonic(windows1252Character(byte.charCodeAt(0))))
  })
  const respelled = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at))
  return {
    ...frame,
    bytes: respelled,
    start: 0,
    end: text.length,
    state: { ...frame.state, charset: 'marc8' },
  }
}
