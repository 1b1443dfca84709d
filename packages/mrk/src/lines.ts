import { CR, EQUALS, LF, SPACE } from './syntax.js'

/** Where the line at `start` has its line feed, or `limit` if it has none. */
export function findLineFeed(bytes: Uint8Array, start: number, limit: number): number {
  const at = bytes.indexOf(LF, start)
  return at < 0 || at > limit ? limit : at
}

export function endOfText(bytes: Uint8Array, start: number, lineFeed: number): number {
  return lineFeed > start && bytes[lineFeed - 1] === CR ? lineFeed - 1 : lineFeed
}

/** Passes indentation, padding, the DOS end-of-file byte and the byte order marks of joined files. */
export function skipFiller(bytes: Uint8Array, start: number, end: number): number {
  let at = start
  while (at < end && bytes[at] !== EQUALS) {
    const byte = bytes[at]
    if (byte === SPACE || byte === 0x09 || byte === 0x0c || byte === 0x1a || byte === 0) at++
    else if (byte === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf) at += 3
    else if (isDirectionMark(bytes, at) && bytes[at + 3] === EQUALS) at += 3
    else break
  }
  return at
}

/** U+200E, U+200F and U+202A to U+202E, which editors put at the start of a right-to-left line. */
function isDirectionMark(bytes: Uint8Array, at: number): boolean {
  if (bytes[at] !== 0xe2 || bytes[at + 1] !== 0x80) return false
  const last = bytes[at + 2]!
  return last === 0x8e || last === 0x8f || (last >= 0xaa && last <= 0xae)
}

/** A wrapped line may start with the "= " of a parallel title, which is no tag. */
export function startsField(bytes: Uint8Array, at: number, end: number): boolean {
  return bytes[at] === EQUALS && (at + 1 === end || bytes[at + 1] !== SPACE)
}

/** Turns each carriage return that has no line feed into one, so that lines are counted as an editor does. */
export function createLineEndMender(): (chunk: Uint8Array, atEnd: boolean) => Uint8Array {
  let holdsReturn = false
  return (chunk, atEnd) => {
    if (!holdsReturn && findLoneReturn(chunk, 0) < 0) return chunk
    let bytes = new Uint8Array(chunk.length + Number(holdsReturn))
    bytes[0] = CR
    bytes.set(chunk, Number(holdsReturn))
    holdsReturn = !atEnd && bytes.at(-1) === CR
    if (holdsReturn) bytes = bytes.subarray(0, -1)
    for (let at = findLoneReturn(bytes, 0); at >= 0; at = findLoneReturn(bytes, at)) bytes[at] = LF
    return bytes
  }
}

function findLoneReturn(bytes: Uint8Array, from: number): number {
  let at = bytes.indexOf(CR, from)
  while (at >= 0 && bytes[at + 1] === LF) at = bytes.indexOf(CR, at + 2)
  return at
}
