import { decodeLatin1 } from '@mrrc/core/tools'
import { FORMATS, type FormatEntry } from './formats.js'

/** In lower case, and seen through .gz. */
export function extensionOf(path: string): string {
  return /(\.\w+?)(?:\.gz)?$/.exec(path.toLowerCase())?.[1] ?? ''
}

/** The format that a name selects, such as MODS for books.mods.xml.gz. */
export function formatOfPath(path: string | undefined): FormatEntry | undefined {
  const name = path?.toLowerCase().replace(/\.gz$/, '') ?? ''
  const ending = (extension: string | undefined): FormatEntry | undefined =>
    FORMATS.find(({ extensions }) => extension && extensions.includes(extension))
  return ending(/\.\w+\.\w+$/.exec(name)?.[0]) ?? ending(extensionOf(name))
}

/** By content, and then by name. Failing both, the ISO 2709 reader looks further and says what it finds. */
export function detectFormat(head: Uint8Array, path?: string): FormatEntry {
  const text = showPackedTags(asSignatureText(head))
  return bestMatch(text) ?? formatOfPath(path) ?? FORMATS[0]!
}

/** Drops a byte order mark and narrows UTF-16, so that one signature fits text in any encoding. */
function asSignatureText(head: Uint8Array): string {
  const text = decodeLatin1(head, 0, head.length)
  const isUtf16 = /^(?:\xff\xfe|\xfe\xff|(?:[^\0]\0){4}|(?:\0[^\0]){4})/.test(text)
  return isUtf16
    ? text.replaceAll('\0', '').replace(/^[\xfe\xff]{2}/, '')
    : text.replace(/^(?:\xef\xbb\xbf)+/, '')
}

/** SRU may pack its records as escaped text, where no signature would see their tags. */
function showPackedTags(text: string): string {
  return /recordData>\s*&lt;/.test(text) ? text.replaceAll('&lt;', '<').replaceAll('&gt;', '>') : text
}

/** A signature that may stand on any line could be met inside another format, so the earliest match wins. */
function bestMatch(text: string): FormatEntry | undefined {
  // The crosswalks are XML or JSON too, with narrower signatures.
  const rank = ({ isCrosswalk }: FormatEntry): number => (isCrosswalk ? 0 : 1)
  const matches = FORMATS.map((format) => ({
    format,
    at: format.signature ? text.search(format.signature) : -1,
  }))
  return matches
    .filter(({ at }) => at >= 0)
    .sort((left, right) => left.at - right.at || rank(left.format) - rank(right.format))[0]?.format
}
