// Builds XML as strings. Whatever is empty is left out.
import { escapeAttribute, escapeText } from '@mrrc/xml/tools'

const SPECIAL = /[&<>\r]/

export function attribute(name: string, value: string | undefined): string {
  return value ? ` ${name}="${escapeAttribute(value)}"` : ''
}

export function parent(name: string, content: string, attributes = ''): string {
  return content && `<${name}${attributes}>${content}</${name}>`
}

export function leaf(name: string, text: string | undefined, attributes = ''): string {
  // Testing is much cheaper than replacing, and few values need it.
  return text ? parent(name, SPECIAL.test(text) ? escapeText(text) : text, attributes) : ''
}

/** Escapes what the schema's anyURI refuses: a stray %, a second #, and brackets outside the host. */
export function toUri(text: string): string {
  return text.replace(
    /%(?![\da-f]{2})|#(?=[^#]*#)|(\/\/\[[\da-f:.]+\])|[[\]]/gi,
    (found, host) => host ?? `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}
