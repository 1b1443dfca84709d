import { type Input, type Limits, MarcError } from '@mrrc/core'

const NEWLINE = 0x0a
const SPACE = 0x20
const QUOTE = 0x22
const BACKSLASH = 0x5c
const OPEN = 0x7b
const CLOSE = 0x7d
/** Without this bit, a brace is a square bracket. */
const CURLY = 0x20

/** Finds JSON objects that follow each other, on a line each or indented. */
export function splitJson(input: Input, { maxDepth }: Limits): number {
  const { bytes } = input
  for (let start = 0; ; ) {
    while (start < bytes.length && bytes[start]! <= SPACE) start++
    if (start === bytes.length) return start
    const { end, deepest } = scan(bytes, start)
    if (end === undefined && !input.atEnd) return start
    const stop = end ?? bytes.length
    if (deepest > maxDepth) {
      const reason = `values are nested deeper than maxDepth (${maxDepth})`
      input.reject(start, stop, new MarcError('LIMIT_EXCEEDED', reason))
    } else if (bytes[start] !== OPEN) {
      input.reject(start, stop, new MarcError('WRONG_FORMAT', "expected an object, in Avro's JSON encoding"))
    } else if (end === undefined) {
      input.reject(start, stop, new MarcError('TRUNCATED', 'the input ends inside a record'))
    } else input.frame(start, stop)
    start = stop
  }
}

/** A value ends where it closes. A damaged one ends before the next line that starts with a brace. */
function scan(bytes: Uint8Array, start: number): { end: number | undefined; deepest: number } {
  let depth = 0
  let deepest = 0
  let isInString = false
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at]!
    if (byte === NEWLINE && bytes[at + 1] === OPEN) return { end: at, deepest }
    if (byte === QUOTE) isInString = !isInString
    else if (isInString) {
      if (byte === BACKSLASH && bytes[at + 1] !== NEWLINE) at++
    } else if ((byte | CURLY) === OPEN) deepest = Math.max(deepest, ++depth)
    else if ((byte | CURLY) === CLOSE && --depth === 0) return { end: at + 1, deepest }
  }
  return { end: undefined, deepest }
}
