// Just enough of XML's syntax to find records in text that has one character for each byte.
import { MarcError } from '@mrrc/core'

export interface Markup {
  kind: 'start' | 'empty' | 'end' | 'other'
  /** With its prefix. */
  name: string
  attributes: string
  end: number
}

const TAG = /<(\/?)([^\s<>/!?"'=]+)((?:[^<>"']|"[^<"]*"|'[^<']*')*)>/y
const DOCTYPE = /<!DOCTYPE[^[<>]*(?:\[[\s\S]*?\]\s*)?>/y
const SECTIONS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const
const ESCAPED = /<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)|&(lt|gt|amp|quot|apos);|&#(\d+|x[\da-fA-F]+);/g
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }
/** No honest tag or document type is longer, and a pattern run on more could exhaust the stack. */
const LONGEST_TAG = 65_536

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Reads what starts with the `<` at `at`. Undefined if the text ends first. A stray `<` is `other`. */
export function readMarkup(text: string, at: number): Markup | undefined {
  const other = (end: number): Markup => ({ kind: 'other', name: '', attributes: '', end })
  for (const [open, close] of SECTIONS) {
    if (!text.startsWith(open, at)) continue
    const end = text.indexOf(close, at + open.length)
    return end < 0 ? undefined : other(end + close.length)
  }
  const window = text.slice(at, at + LONGEST_TAG)
  const canGrow = window.length < LONGEST_TAG
  if (window.startsWith('<!DOCTYPE')) {
    DOCTYPE.lastIndex = 0
    const doctype = DOCTYPE.exec(window)?.[0]
    if (!doctype && canGrow) return undefined
    if (!doctype || doctype.includes('<!ENTITY')) {
      throw new MarcError(
        'UNSUPPORTED',
        'the document type declares entities, which are never expanded; remove the DOCTYPE',
      )
    }
    return other(at + doctype.length)
  }
  TAG.lastIndex = 0
  const match = TAG.exec(window)
  if (!match) return canGrow && !window.includes('<', 1) ? undefined : other(at + 1)
  const [{ length }, slash, name, attributes] = match as unknown as [string, string, string, string]
  return {
    kind: slash ? 'end' : attributes.endsWith('/') ? 'empty' : 'start',
    name,
    attributes,
    end: at + length,
  }
}

/** The value of one of a tag's attributes, as it is written. */
export function attributeOf(attributes: string, name: string): string | undefined {
  if (!attributes.includes(name)) return undefined
  for (const [, found, double, single] of attributes.matchAll(/\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g))
    if (found === name) return double ?? single
  return undefined
}

/** The namespace that a tag declares for `prefix`, if it declares one. */
export function declaredNamespace(attributes: string, prefix: string): string | undefined {
  return attributeOf(attributes, prefix ? `xmlns:${prefix}` : 'xmlns')
}

/** Undoes one level of escaping, but leaves the references to characters that `isWanted` refuses. */
export function unescapeText(text: string, isWanted: (code: number) => boolean): string {
  return text.replace(ESCAPED, (found, section?: string, entity?: string, number?: string) => {
    if (number === undefined) return section ?? ENTITIES[entity!]!
    const code = Number(`0${number}`)
    return isWanted(code) ? String.fromCodePoint(code) : found
  })
}

/** An element's content without its tags, escapes and outer white space. */
export function plainText(content: string): string {
  const text = content.replace(/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|(<[^<>]*>)/g, (found, tag) =>
    tag ? ' ' : found,
  )
  return unescapeText(text, (code) => code <= 0x10ffff)
    .toWellFormed()
    .trim()
}

/** The text of the first element with this name, under any prefix. */
export function childText(content: string, name: string): string | undefined {
  const start = new RegExp(`<((?:[\\w.-]+:)?${name})(?:\\s[^<>]*)?>`).exec(content)
  if (!start) return undefined
  const from = start.index + start[0].length
  const end = content.indexOf(`</${start[1]}`, from)
  return end < 0 ? undefined : plainText(content.slice(from, end))
}

export function countLineFeeds(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}

/** The encoding in an XML declaration, which some servers put after a blank line. */
export function declaredEncoding(head: string): string | undefined {
  return /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1]
}
