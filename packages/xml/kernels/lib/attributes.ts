// Reads the rest of a start tag, after the element's name.
import { isPrintable } from '../../../core/kernels/lib/parser'
import {
  AMPERSAND,
  APOSTROPHE,
  COLON,
  EQUALS,
  GREATER_THAN,
  isAt,
  isSame,
  isSpace,
  LESS_THAN,
  QUOTE,
  readReference,
  referred,
  SLASH,
  skipCharacter,
  skipName,
  skipSpace,
} from './syntax'

export const TAG = 1
export const IND1 = 2
export const IND2 = 4
export const CODE = 8

export let tag: u32 = 0
export let ind1: u32 = 0
export let ind2: u32 = 0
export let code: u32 = 0
/** Where each of those stands, or 0 if it has a reference. */
export let tagAt: usize = 0
export let ind1At: usize = 0
export let ind2At: usize = 0
export let codeAt: usize = 0
/** Whether the tag ended in "/>". */
export let isEmpty = false

const MOST_INCIDENTALS: usize = 32
/** Where the names of this tag's incidental attributes start. No name may come twice. */
const INCIDENTALS = memory.data(i32(MOST_INCIDENTALS) * 4, 4)
/** What `readKey` last read, the first character lowest. */
let key: u32 = 0
let keyAt: usize = 0

/** The tag must have each of the `wanted` attributes once, and otherwise only incidental ones. */
export function readAttributes(from: usize, wanted: i32, isRecord: bool): usize {
  let at = from
  let missing = wanted
  let incidentals: usize = 0
  while (inline.always(isSpace(load<u8>(at)))) {
    at = inline.always(skipSpace(at + 1))
    if (missing & CODE && inline.always(isAt(at, 'code'))) {
      at = readKey(at + 4, 1)
      code = key
      codeAt = keyAt
      missing ^= CODE
    } else if (missing & TAG && inline.always(isAt(at, 'tag'))) {
      at = readKey(at + 3, 3)
      tag = key
      tagAt = keyAt
      missing ^= TAG
    } else if (missing & IND1 && inline.always(isAt(at, 'ind1'))) {
      at = readKey(at + 4, 1)
      ind1 = key
      ind1At = keyAt
      missing ^= IND1
    } else if (missing & IND2 && inline.always(isAt(at, 'ind2'))) {
      at = readKey(at + 4, 1)
      ind2 = key
      ind2At = keyAt
      missing ^= IND2
    } else if (load<u8>(at) !== SLASH && load<u8>(at) !== GREATER_THAN)
      at = skipIncidental(at, incidentals++, isRecord)
    if (at === 0) return 0
  }
  isEmpty = load<u8>(at) === SLASH
  at += usize(isEmpty)
  return missing === 0 && load<u8>(at) === GREATER_THAN ? at + 1 : 0
}

/** Steps from the end of a name to the quote that opens its value. */
function skipToQuote(from: usize): usize {
  if (load<u16>(from) === ((u16(QUOTE) << 8) | EQUALS)) return from + 1
  const equals = skipSpace(from)
  if (load<u8>(equals) !== EQUALS) return 0
  const at = skipSpace(equals + 1)
  return load<u8>(at) === QUOTE || load<u8>(at) === APOSTROPHE ? at : 0
}

/** Reads a value of just `length` printable characters. */
function readKey(from: usize, length: u32): usize {
  let at = inline.always(skipToQuote(from))
  if (at === 0) return 0
  const quote: u32 = load<u8>(at++)
  keyAt = at
  let value: u32 = 0
  for (let index: u32 = 0; index < length; index++) {
    let character: u32 = load<u8>(at++)
    if (character === quote || character === LESS_THAN) return 0
    if (character === AMPERSAND) {
      at = readReference(at - 1)
      if (at === 0) return 0
      character = referred
      keyAt = 0
    }
    if (!isPrintable(character)) return 0
    value |= character << (index * 8)
  }
  key = value
  return load<u8>(at) === quote ? at + 1 : 0
}

/** See `isIncidental` in src/vocabulary.ts. */
function skipIncidental(name: usize, index: usize, isRecord: bool): usize {
  let end = skipName(name)
  if (end === 0 || index === MOST_INCIDENTALS) return 0
  if (load<u8>(end) === COLON) {
    const local = end + 1
    end = skipName(local)
    const isKnown = isAt(name, 'xmlns:') || isAt(name, 'xsi:') || isAt(name, 'xml:')
    if (end === 0 || !(isKnown || isWord(local, end, 'schemaLocation'))) return 0
  } else {
    const isOfRecord = isRecord && (isWord(name, end, 'type') || isWord(name, end, 'format'))
    if (!(isOfRecord || isWord(name, end, 'id') || isWord(name, end, 'xmlns'))) return 0
  }
  for (let earlier: usize = 0; earlier < index; earlier++) {
    const other = load<usize>(INCIDENTALS + earlier * 4)
    if (isSame(name, other, end - name) && skipToQuote(other + end - name) !== 0) return 0
  }
  store<usize>(INCIDENTALS + index * 4, name)
  return skipValue(skipToQuote(end))
}

function isWord(start: usize, end: usize, word: string): bool {
  return i32(end - start) === word.length && isAt(start, word)
}

function skipValue(quote: usize): usize {
  if (quote === 0) return 0
  let at = quote + 1
  while (load<u8>(at) !== load<u8>(quote)) {
    if (load<u8>(at) === LESS_THAN) return 0
    at = load<u8>(at) === AMPERSAND ? readReference(at) : inline.always(skipCharacter(at))
    if (at === 0) return 0
  }
  return at + 1
}
