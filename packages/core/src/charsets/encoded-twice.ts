// UTF-8 that was read as Windows-1252 or Latin-1 and encoded again, so that "é" became "Ã©".
import { decodeUtf8, isUtf8 } from '../bytes/native.js'
import type { Context } from '../codec/context.js'
import { quote } from '../errors.js'
import { WINDOWS_1252_EXTRAS } from './windows-1252.js'

const TAIL = `[\x80-\xbf${WINDOWS_1252_EXTRAS}]`
const RUN = /* @__PURE__ */ new RegExp(`(?:[Â-ß]${TAIL}|[à-ï]${TAIL}{2}|[ð-ô]${TAIL}{3})+`, 'g')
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
  let at = record.indexOf(0xc3)
  while (at >= 0 && !mayBeEncodedTwice(record, at)) at = record.indexOf(0xc3, at + 1)
  if (at < 0) return undefined
  const text = decodeUtf8(record, Math.max(0, at - 4))
  for (const { 0: found, index } of text.matchAll(RUN)) {
    const once = Uint8Array.from(found, byteOf)
    const before = /[\x1f$]/.test(text.charAt(index - 2)) ? '' : text.charAt(index - 1)
    if (isUtf8(once) && !isInnocent(before, found, text.charAt(index + found.length)))
      return { found, meant: decodeUtf8(once) }
  }
  return undefined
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
