import type { Context, Place } from '@mrrc/core'

export const TEXT_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' }
/** A parser turns a tab or a line feed in an attribute into a space. */
export const ATTRIBUTE_ESCAPES: Record<string, string> = {
  ...TEXT_ESCAPES,
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
}

/** What XML 1.0 cannot hold, even as a reference (section 2.2). */
export const UNWRITABLE = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, (character) => TEXT_ESCAPES[character]!)
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>\r"\t\n]/g, (character) => ATTRIBUTE_ESCAPES[character]!)
}

/** Replaces what XML cannot hold, and reports it. */
export function makeWritable(text: string, context: Context, place: Place, replacement = '\ufffd'): string {
  const at = text.search(UNWRITABLE)
  if (at < 0) return text
  const remedy = `wrote ${replacement === '\ufffd' ? 'U+FFFD' : `"${replacement}"`}`
  context.repair(
    'UNWRITABLE_CHARACTER',
    `XML cannot hold ${nameCharacter(text.charCodeAt(at))}`,
    remedy,
    place,
  )
  return text.replace(UNWRITABLE, replacement)
}

export function nameCharacter(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
}
