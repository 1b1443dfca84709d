import { decodeLatin1, decodeUtf8, isUtf8, span } from '../bytes/native.js'
import { findBadUtf8, mendCesu8 } from '../bytes/utf8-faults.js'
import { hex, quote } from '../errors.js'
import { decodeLegacy } from './decode.js'
import { isUtf8Value } from './evidence.js'
import { ANSEL, ISO5426 } from './sets.js'
import type { FaultHandler } from './text-faults.js'
import { windows1252Character } from './windows-1252.js'

/** Decodes one value of a record. */
export type Charset = (bytes: Uint8Array, start: number, end: number, onFault: FaultHandler) => string

export const marc8: Charset = (bytes, start, end, onFault) => decodeLegacy(bytes, start, end, ANSEL, onFault)

export const iso5426: Charset = (bytes, start, end, onFault) =>
  decodeLegacy(bytes, start, end, ISO5426, onFault)

const LEGACY_HINT = 'if the text is MARC-8 or in a code page, name it, as in --encoding marc8 or windows-1252'

export const utf8: Charset = (bytes, start, end, onFault) => {
  const text = decodeUtf8(bytes, start, end)
  if (!text.includes('\ufffd') || isUtf8(bytes, start, end)) return text
  const mended = mendCesu8(bytes, start, end)
  const at = findBadUtf8(bytes, start, end)
  if (isUtf8(mended)) onFault({ kind: 'cesu8', at })
  else
    onFault({
      kind: 'undecodable',
      at,
      expected: 'UTF-8',
      found: `byte ${hex(bytes[at]!, 2)}`,
      hint: LEGACY_HINT,
    })
  return decodeUtf8(mended)
}

export const windows1252: Charset = (bytes, start, end) =>
  decodeLatin1(bytes, start, end).replace(/[\x80-\x9f]/g, (byte) => windows1252Character(byte.charCodeAt(0)))

/** As `charset`, but for the values that are UTF-8. */
export function exceptUtf8Values(charset: Charset): Charset {
  return (bytes, start, end, onFault) => {
    if (!isUtf8Value(bytes, start, end)) return charset(bytes, start, end, onFault)
    onFault({ kind: 'utf8', at: start })
    return decodeUtf8(bytes, start, end)
  }
}

export function readsCleanly(charset: Charset, bytes: Uint8Array, start: number, end: number): boolean {
  let isClean = true
  charset(bytes, start, end, () => {
    isClean = false
  })
  return isClean
}

/** The charset for the `encoding` option. Throws `TypeError` for a name that nothing knows. */
export function charsetNamed(name: string): Charset {
  const key = String(name).toLowerCase().replace(/[-_ ]/g, '')
  if (key === 'marc8') return marc8
  if (key === 'iso5426') return iso5426
  const { encoding } = createTextDecoder(name)
  return encoding === 'utf-8' ? utf8 : codePage(encoding)
}

export function createTextDecoder(label: string, options?: TextDecoderOptions): TextDecoder {
  try {
    return new TextDecoder(label, options)
  } catch {
    throw new TypeError(
      `unknown encoding ${quote(label)}; try utf8, marc8, iso5426 or a label such as windows-1252`,
    )
  }
}

function codePage(encoding: string): Charset {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true })
  return (bytes, start, end, onFault) => {
    // Unless it streams, Node 20 decodes windows-1252 as ISO 8859-1, which has no euro sign or curly quotes.
    const text = decoder.decode(span(bytes, start, end), { stream: true }) + decoder.decode()
    if (text.includes('\ufffd')) {
      onFault({ kind: 'undecodable', at: start, expected: encoding, found: `other bytes in ${quote(text)}` })
    }
    return text
  }
}

/** As the `encoding` option names it. */
export function nameOfCharset(charset: Charset): string {
  if (charset === windows1252) return 'windows-1252'
  return charset === utf8 ? 'utf8' : charset === iso5426 ? 'iso5426' : 'marc8'
}
