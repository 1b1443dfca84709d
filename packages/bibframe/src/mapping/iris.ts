const utf8 = new TextEncoder()
const percentEncode = (text: string): string =>
  Array.from(utf8.encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('')

const ABSOLUTE =
  /^(?:[a-z][a-z\d+.-]*:\/\/(?:[\w.~:-]+@)?[\p{L}\p{N}._~-]+(?::\d*)?(?:[/?#]|$)|(?:urn|mailto|info|doi|tel):\S)/iu
/** What RFC 3986 does not allow, a % that starts no escape, and any # after the first. */
const UNSAFE = /[^\w.~:/?#@!$&'()*+,;=%-]+|%(?![\dA-Fa-f]{2})|#(?<=#[^#]*#)/g

/** `text` as a valid IRI, or undefined if it is no absolute address. */
export function toIri(text: string | undefined): string | undefined {
  return text && ABSOLUTE.test(text) ? text.replace(UNSAFE, percentEncode) : undefined
}

/** The IRI of `code` in a vocabulary, or undefined if it does not look like a code. */
export function termIri(vocabulary: string, code: string | undefined): string | undefined {
  return code && /^\w[\w-]*$/.test(code) ? vocabulary + code : undefined
}
