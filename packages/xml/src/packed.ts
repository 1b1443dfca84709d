// SRU's recordPacking=string: a document that stands, escaped, as the text of <recordData>.
import type { Input } from '@mrrc/core'
import { countLineFeeds, unescapeText } from './markup.js'

export const PACKED_START = /^\s*(?:&lt;|&#0*60;|&#x0*3c;|<!\[CDATA\[)/i
/** References to other characters mean the same to the record's own parser. */
const MARKUP_CODES = new Set(Array.from('<>&"\'\t\n\r', (character) => character.charCodeAt(0)))

/** The document in `outerText[start..end)`, as an input whose records and problems go to `outer`. */
export function unpack(
  outer: Input,
  outerText: string,
  start: number,
  end: number,
): { input: Input; text: string } {
  const text = unescapeText(outerText.slice(start, end), (code) => MARKUP_CODES.has(code))
  const bytes = Uint8Array.from(text, (byte) => byte.charCodeAt(0))
  let line = outer.lineAt(start)
  let countedTo = 0
  const lineAt = (position: number): number => {
    line += countLineFeeds(text.slice(countedTo, position)) - countLineFeeds(text.slice(position, countedTo))
    countedTo = position
    return line
  }
  const input: Input = {
    bytes,
    offset: 0,
    atEnd: true,
    frame: (from, to, details) => outer.frame(from, to, details ?? { bytes, line: lineAt(from) }),
    reject: (_from, _to, error) => outer.reject(start, end, error),
    warn: (code, reason, place) => outer.warn(code, reason, place),
    lineAt,
  }
  return { input, text }
}
