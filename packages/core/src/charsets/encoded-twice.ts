// UTF-8 that was read as Windows-1252 or Latin-1 and encoded again, so that "é" became "Ã©".
import { decodeUtf8, isUtf8 } from '../bytes/native.js'
import type { Context } from '../context/context.js'
import { quote } from '../errors.js'
import { WINDOWS_1252_EXTRAS } from './windows-1252.js'

const TAIL = `[\x80-\xbf${WINDOWS_1252_EXTRAS}]`
const RUN = /* @__PURE__ */ new RegExp(`(?:[Â-ß]${TAIL}|[à-ï]${TAIL}{2}|[ð-ô]${TAIL}{3})+`)
/** The first bytes of those characters in UTF-8. */
const TAIL_LEADS = [0xc2, 0xc5, 0xc6, 0xcb, 0xe2]
/** Bytes enough for two characters that were encoded twice, and one more. */
const WINDOW = 32
/** What sound text has too: a letter before closing punctuation, as in "É»", Czech's "ÍŠ", or "3×½". */
const INNOCENT = /^(?:.[\xa0\xad»«›‹”“’‘…–—™®°¹²³·•†ŠšŽž]+|[×Ø][¼½¾£])$/

export interface EncodedTwice {
  found: string
  meant: string
}

/** Whether the two characters at `at` could begin such text: one of À-ÿ, and then one that is not, nor ASCII. */
export function mayBeEncodedTwice(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xc3 && bytes[at + 2]! >= 0x80 && bytes[at + 2] !== 0xc3
}

export function findEncodedTwice(bytes: Uint8Array, start: number, end: number): EncodedTwice | undefined {
  const record = bytes.subarray(start, end)
  for (let at = record.indexOf(0xc3); at >= 0; at = record.indexOf(0xc3, at + 1)) {
    if (!TAIL_LEADS.includes(record[at + 2]!)) continue
    const twice = findIn(decodeUtf8(record, Math.max(0, at - 4), Math.min(record.length, at + WINDOW)))
    if (twice) return twice
  }
  return undefined
}

function findIn(text: string): EncodedTwice | undefined {
  const match = RUN.exec(text)
  if (!match) return undefined
  const { 0: found, index } = match
  const before = /[\x1f$]/.test(text.charAt(index - 2)) ? '' : text.charAt(index - 1)
  if (isInnocent(before, found, text.charAt(index + found.length))) return undefined
  const once = Uint8Array.from(found, byteOf)
  return isUtf8(once) ? { found, meant: decodeUtf8(once) } : undefined
}

function byteOf(character: string): number {
  return character > '\xff' ? 0x80 + WINDOWS_1252_EXTRAS.indexOf(character) : character.charCodeAt(0)
}

function isInnocent(before: string, found: string, after: string): boolean {
  if (!INNOCENT.test(found)) return false
  // These two only ever end a word in capitals.
  if (/^[ÂÃ]/.test(found)) return /\p{Lu}/u.test(before) && !/\p{L}/u.test(after)
  return !(/\p{Ll}/u.test(before) && /^\p{Lu}/u.test(found))
}

/** Warns if the UTF-8 in `bytes[start..end)` holds text that was encoded twice. */
export function reportEncodedTwice(bytes: Uint8Array, start: number, end: number, context: Context): void {
  const twice = findEncodedTwice(bytes, start, end)
  if (!twice) return
  const reason = `the text seems to have been encoded as UTF-8 twice: ${quote(twice.found)} would be ${quote(twice.meant)}; kept it as it stands`
  context.warn('MISLABELLED_ENCODING', reason)
}
