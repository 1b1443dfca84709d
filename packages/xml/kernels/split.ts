// Finds the end of a record that starts as the one before it did. Where it gives up, src/split.ts reads on.
import {
  APOSTROPHE,
  COLON,
  GREATER_THAN,
  isAt,
  isNamePart,
  isSame,
  isSpace,
  LESS_THAN,
  QUOTE,
  SLASH,
} from './lib/syntax'

export const NAMES_SIZE = 256
/** The record's name as it is written, and then its first child's. */
export const NAMES = memory.data(NAMES_SIZE + 16, 16)
export const WINDOW_SIZE = 1 << 18
export const WINDOW = memory.data(WINDOW_SIZE + NAMES_SIZE + 64, 16)

const MARKS = memory.data<u8>([LESS_THAN, 0x21, 0x3f])
const UNKNOWN = 0
const NEED_MORE = -1
/** See src/markup.ts. */
const LONGEST_TAG: usize = 65_536

let nameLength: usize = 0
let localLength: usize = 0
let childLength: usize = 0
let end: usize = 0

/** To be called once `NAMES` and `WINDOW` are filled. */
export function prepare(length: usize, name: usize, local: usize, child: usize): void {
  end = WINDOW + length
  memory.fill(end, 0, 32)
  nameLength = name
  localLength = local
  childLength = child
}

/** Where in the window the record at `start` ends. */
export function findEnd(start: usize): i32 {
  const content = skipStartTag(WINDOW + start, NAMES, nameLength)
  if (content === 0) return UNKNOWN
  const first = skipStartTag(skipToTag(content), NAMES + nameLength, childLength)
  return first === 0 ? UNKNOWN : findEndTag(first)
}

/** Returns 0 unless a start tag of this name, and not an empty one, stands at `from`. */
function skipStartTag(from: usize, name: usize, length: usize): usize {
  if (from === 0 || load<u8>(from) !== LESS_THAN || !isSame(from + 1, name, length)) return 0
  let at = from + 1 + length
  if (load<u8>(at) !== GREATER_THAN && !isSpace(load<u8>(at))) return 0
  for (let quote: u8 = 0; at < min(end, from + LONGEST_TAG); at++) {
    const byte = load<u8>(at)
    if (byte === LESS_THAN) return 0
    if (quote !== 0) quote = byte === quote ? 0 : quote
    else if (byte === QUOTE || byte === APOSTROPHE) quote = byte
    else if (byte === GREATER_THAN) return load<u8>(at - 1) === SLASH ? 0 : at + 1
  }
  return 0
}

function skipToTag(from: usize): usize {
  let at = from
  while (at < end) {
    if (load<u8>(at) !== LESS_THAN) at++
    else if (isAt(at, '<!--')) at = skipPast(at + 4, '-->')
    else return at
  }
  return 0
}

function skipPast(from: usize, closing: string): usize {
  for (let at = from; at < end; at++) if (inline.always(isAt(at, closing))) return at + closing.length
  return end
}

/** The next "<!" or "<?", or place with the first, middle and last letters of the name; or else the end. */
function findCandidate(from: usize, local: usize): usize {
  const lastAt = localLength - 1
  const middleAt = lastAt >> 1
  const first = v128.load8_splat(local)
  const middle = v128.load8_splat(local + middleAt)
  const last = v128.load8_splat(local + lastAt)
  // Loaded, they stay in registers; constants would be made anew on each turn.
  const opening = v128.load8_splat(MARKS)
  const bang = v128.load8_splat(MARKS, 1)
  const query = v128.load8_splat(MARKS, 2)
  const stop = end
  for (let at = from; at < stop; at += 16) {
    const text = v128.load(at)
    const next = v128.load(at, 1)
    const sections = v128.and(i8x16.eq(text, opening), v128.or(i8x16.eq(next, bang), i8x16.eq(next, query)))
    const ends = v128.and(i8x16.eq(text, first), i8x16.eq(v128.load(at + lastAt), last))
    const names = v128.and(ends, i8x16.eq(v128.load(at + middleAt), middle))
    const found = i8x16.bitmask(v128.or(sections, names))
    if (found) return at + ctz(found)
  }
  return stop
}

function findEndTag(from: usize): i32 {
  const local = NAMES + nameLength - localLength
  for (let at = findCandidate(from, local); at < end; at = findCandidate(at, local)) {
    if (load<u8>(at) === LESS_THAN) {
      if (isAt(at, '<!--')) at = skipPast(at + 4, '-->')
      else if (isAt(at, '<![CDATA[')) at = skipPast(at + 9, ']]>')
      else return UNKNOWN
    } else if (isSame(at, local, localLength) && isWholeTagName(at)) {
      const close = at + localLength
      const name = close - nameLength
      const isEndTag = isAt(name - 2, '</') && isSame(name, NAMES, nameLength) && isAt(close, '>')
      return isEndTag && close < end ? i32(close + 1 - WINDOW) : UNKNOWN
    } else at++
  }
  return NEED_MORE
}

/** Whether the record's name at `local` is that of a tag, under any prefix. */
function isWholeTagName(local: usize): bool {
  if (isNamePart(load<u8>(local + localLength))) return false
  let at = local - 1
  if (load<u8>(at) === COLON) for (at--; isNamePart(load<u8>(at)); ) at--
  return load<u8>(at) === LESS_THAN || isAt(at - 1, '</')
}
