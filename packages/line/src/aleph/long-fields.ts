// Aleph holds 2,000 bytes in a field. A longer one goes on in further lines with the same tag and indicators.
import type { Context } from '@mrrc/core'
import { NEXT_SUBFIELD, SAME_SUBFIELD } from './syntax.js'

export interface FieldLine {
  tag: string
  indicators: string
  data: string
  line: number
  /** Whether a caret in a control field is a blank. */
  hasCarets: boolean
}

export const MAX_FIELD_BYTES = 2000
const MARK = /^\$\$9\^\^?(?=\$\$[^$])/

const markOf = (line: FieldLine): string => MARK.exec(line.data)?.[0] ?? ''

function continues(line: FieldLine | undefined, above: FieldLine): line is FieldLine {
  return line?.tag === above.tag && line.indicators === above.indicators && markOf(line) !== ''
}

export function joinLongFields(lines: FieldLine[], context: Context): FieldLine[] {
  const joined: FieldLine[] = []
  for (let index = 0; index < lines.length; ) {
    const first = lines[index++]!
    const parts = [first.data.slice(markOf(first).length)]
    let code = lastCode(parts[0]!)
    for (let line = lines[index]; continues(line, first); line = lines[++index]) {
      const mark = markOf(line)
      const data = line.data.slice(mark.length)
      const above = parts.pop()!
      parts.push(above.endsWith('^') ? `${above.slice(0, -1)} ` : above)
      parts.push(mark === SAME_SUBFIELD && data[2] === code ? data.slice(3) : data)
      code = lastCode(data)
    }
    if (parts.length === 1 && markOf(first)) {
      const reason = 'the line is marked as part of a long field, but no other part is next to it'
      context.repair('MALFORMED', reason, 'kept the mark as $9', { tag: first.tag, line: first.line })
    }
    joined.push(parts.length === 1 ? first : { ...first, data: parts.join('') })
  }
  return joined
}

function lastCode(data: string): string | undefined {
  return data[data.lastIndexOf('$$') + 2]
}

/** Cuts the data of a field into the data of its lines. */
export function splitLongField(data: string): string[] {
  const parts: string[] = []
  let prefix = ''
  let code = ''
  let start = 0
  while (start < data.length) {
    const end = findCut(data, start, MAX_FIELD_BYTES - prefix.length)
    const text = data.slice(start, end)
    parts.push(prefix + (end < data.length && text.endsWith(' ') ? `${text.slice(0, -1)}^` : text))
    if (text.includes('$$')) code = lastCode(text)!
    prefix = startsSubfield(data, end) ? NEXT_SUBFIELD : `${SAME_SUBFIELD}$$${code}`
    start = end
  }
  return parts
}

const startsSubfield = (data: string, at: number): boolean =>
  data.startsWith('$$', at) && data[at + 2] !== '$'

/** Prefers the end of a word or a subfield. Only text with nowhere to cut, all carets say, overruns `room`. */
function findCut(data: string, start: number, room: number): number {
  let atGap = 0
  let inWord = 0
  for (let at = start, size = 0; at < data.length; ) {
    const point = data.codePointAt(at)!
    size += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4
    if (size > room && (atGap || inWord)) return atGap || inWord
    const last = data[at]
    const isCode = data[at - 1] === '$' && data[at - 2] === '$'
    at += point < 0x10000 ? 1 : 2
    // At the end of a part, a caret would be read as a space.
    if (last === '^' || last === '$' || (isCode && last === ' ')) continue
    if (last === ' ' || startsSubfield(data, at)) atGap = at
    else if (!isCode) inWord = at
  }
  return data.length
}
