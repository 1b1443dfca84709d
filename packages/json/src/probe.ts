// Tells a record from an envelope, by the first key in it that only a record has.
import { decodeLatin1 } from '@mrrc/core/tools'
import { COLON, endOfString, firstKeyOf, isSpace, LINE_FEED, OPEN_LIST, OPEN_OBJECT, QUOTE } from './scan.js'

export type Probe =
  | { found: 'record' | 'no end' | 'damage' }
  /** `lists` counts the lists around its first record, itself included. */
  | { found: 'envelope'; lists: number }
  | { found: 'nothing'; end: number; hasEmptyList: boolean }

/** Enough to see past the indentation and the leader of any record. */
export const LOOKAHEAD = 512
const LONGEST_KEY = 40
const TAGGED_LIST = /^\s*\[?\s*\{\s*"?(?:tag|code|ind\w*|subfields?|data|value|content)"?\s*:/

/** The keys that make an object a record, each with how its value starts, since envelopes use such words too. */
const MARKERS: ReadonlyMap<string, RegExp> = /* @__PURE__ */ new Map([
  ['leader', /^\s*"(?:\d{5}|[^"]{20}45)/],
  ['fields', /^\s*\[\s*(?:[[{]\s*|\{\s*"?tag"?\s*:\s*)"(?:\d{3}|LDR|FMT)"/],
  ['controlfield', TAGGED_LIST],
  ['datafield', TAGGED_LIST],
  ['record', /^\s*(?:\[\s*\[\s*"\w{3}"|"(?:\\[nrt]|\s)*(?:[{<]|\\u003[cC]|\d{5}[a-z ]{2}|UN[AB]))/],
  ['varFields', /^\s*\[/],
  ['anies', /^\s*[["]/],
  ['parsedRecord', /^\s*\{/],
  ['rawRecord', /^\s*\{/],
])

/** What services call their list of records. Only an empty list is known by its name alone. */
export const LIST_NAME = /records?$|^(?:collection|results|data|items|entries|bibs?|hits|docs)$/i

/** Whether a key, whose value follows `at`, is one that only a record has. */
export function isMarker(key: string, bytes: Uint8Array, at: number): boolean {
  return MARKERS.get(key)?.test(decodeLatin1(bytes, at, Math.min(bytes.length, at + LOOKAHEAD))) ?? false
}

/** Looks into the object or list at `start`, no further than `limit`. */
export function probe(bytes: Uint8Array, start: number, limit: number, maxDepth: number): Probe {
  const open: number[] = []
  let key = ''
  let hasEmptyList = false
  let isNamedList = false
  let last = 0
  let tokenStart = start
  let tokenEnd = start
  for (let at = start; at < limit; ) {
    const byte = bytes[at++]!
    if (isSpace(byte)) continue
    if (byte === QUOTE) {
      tokenStart = at
      at = endOfString(bytes, at, limit)
      tokenEnd = at - 1
    } else if (byte === COLON) {
      key = tokenEnd - tokenStart > LONGEST_KEY ? '' : decodeLatin1(bytes, tokenStart, tokenEnd)
      if (isMarker(key, bytes, at)) {
        if (open.length === 1) return { found: open[0] === OPEN_OBJECT ? 'record' : 'damage' }
        return { found: 'envelope', lists: open.filter((each) => each === OPEN_LIST).length }
      }
    } else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
      if (open.at(-1) === OPEN_OBJECT && last !== COLON) return { found: 'damage' }
      // A line that was cut before a value must not take the next line for that value.
      if (bytes[at - 2] === LINE_FEED && (last === COLON || (key === 'record' && open.length > 0))) {
        const own = firstKeyOf(bytes, start)
        if (own !== undefined && own === firstKeyOf(bytes, at - 1)) return { found: 'damage' }
      }
      if (open.push(byte) > maxDepth) return { found: 'damage' }
      isNamedList = byte === OPEN_LIST && last === COLON && LIST_NAME.test(key)
    } else if (byte === OPEN_OBJECT + 2 || byte === OPEN_LIST + 2) {
      if (open.pop() !== byte - 2) return { found: 'damage' }
      hasEmptyList ||= last === OPEN_LIST && isNamedList
      if (open.length === 0) return { found: 'nothing', end: at, hasEmptyList }
    } else if (isLetter(byte)) {
      // marc4j leaves its keys bare.
      if (!isLetter(last)) tokenStart = at - 1
      tokenEnd = at
    } else if (last === QUOTE && byte !== 0x2c) return { found: 'damage' }
    if (last === QUOTE && isLetter(byte) && bytes[at - 2] === QUOTE) return { found: 'damage' }
    last = byte
  }
  return { found: 'no end' }
}

function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a
}
