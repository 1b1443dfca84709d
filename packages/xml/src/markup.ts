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

/** The namespace that a tag declares for `prefix`, if it declares one. */
export function declaredNamespace(attributes: string, prefix: string): string | undefined {
  if (!attributes.includes('xmlns')) return undefined
  for (const [, declared = '', double, single] of attributes.matchAll(
    /\sxmlns(?::([^\s=]+))?\s*=\s*(?:"([^"]*)"|'([^']*)')/g,
  )) {
    if (declared === prefix) return double ?? single
  }
  return undefined
}

/** The encoding in an XML declaration, which some servers put after a blank line. */
export function declaredEncoding(head: string): string | undefined {
  return /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1]
}
