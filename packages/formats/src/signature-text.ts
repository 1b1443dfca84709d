import { decodeLatin1 } from '@mrrc/core/tools'

/** Drops a byte order mark and narrows UTF-16, so that one signature fits text in any encoding. */
export function asSignatureText(head: Uint8Array): string {
  const text = decodeLatin1(head, 0, head.length)
  const isUtf16 = /^(?:\xff\xfe|\xfe\xff|(?:[^\0]\0){4}|(?:\0[^\0]){4})/.test(text)
  return showPackedTags(
    isUtf16
      ? text.replaceAll('\0', '').replace(/^[\xfe\xff]{2}/, '')
      : text.replace(/^(?:\xef\xbb\xbf)+/, ''),
  )
}

/** SRU may pack its records as escaped text, where no signature would see their tags. */
function showPackedTags(text: string): string {
  return /recordData>\s*&lt;/.test(text) ? text.replaceAll('&lt;', '<').replaceAll('&gt;', '>') : text
}
