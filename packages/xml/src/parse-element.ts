import { type DecodeContext, type Frame, MarcError } from '@mrrc/core'
import { isUtf8 } from '@mrrc/core/tools'
import { nameCharacter, UNWRITABLE } from './escape.js'
import loadSaxes from './load-saxes.cjs'
import { countLineFeeds, localName } from './markup.js'

export interface XmlElement {
  /** Without its prefix. */
  name: string
  prefix: string
  /** By name, without prefixes. Of two with one name, that which has no prefix counts. */
  attributes: Record<string, string>
  /** By name as it is written, without the declarations of namespaces. */
  qualifiedAttributes: Record<string, string>
  children: XmlElement[]
  /** Its own text, without that of its children. */
  text: string
  line: number
  /** Where its own text starts, if that is more than white space. */
  textLine?: number
}

const CONTROL = /<!\[CDATA\[|\]\]>|[\x00-\x08\x0b\x0c\x0e-\x1f]|&#(?:x0*(1?[\da-f])|0*(\d\d?));/gi
/** In a section, a comment or an instruction, an ampersand is only text. */
const BARE_AMPERSAND =
  /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)|&(?!(?:lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);)/g
/** Unicode keeps U+FDD0-FDEF for a program's own use. Here they carry the 32 controls past the parser. */
const STAND_IN = /[\ufdd0-\ufdef]/g
const FIRST_STAND_IN = 0xfdd0

/** Parses one element with saxes, which checks that it is well-formed. No entity of a DTD is known to it. */
export function parseElement(
  { bytes, start, end, line: firstLine = 1 }: Frame,
  context: DecodeContext,
): XmlElement {
  const source = context.text(bytes, start, end, { line: firstLine + soundLines(bytes.subarray(start, end)) })
  const carried = carryControls(source, firstLine, context)
  const restore = (text: string): string =>
    carried === source
      ? text
      : text.replace(STAND_IN, (each) => String.fromCharCode(each.charCodeAt(0) - FIRST_STAND_IN))

  const { SaxesParser } = loadSaxes()
  const parser = new SaxesParser()
  const line = (): number => firstLine + parser.line - 1
  const open: XmlElement[] = []
  let root: XmlElement | undefined
  const addText = (text: string): void => {
    const element = open.at(-1)
    if (!element) return
    element.text += restore(text)
    if (element.textLine === undefined && text.trim() !== '')
      element.textLine = Math.max(element.line, line() - countLineFeeds(text.trimStart()))
  }
  parser.on('opentag', ({ name, attributes }) => {
    const local = localName(name)
    const element: XmlElement = {
      name: local,
      prefix: name.slice(0, -local.length),
      attributes: Object.create(null),
      qualifiedAttributes: Object.create(null),
      children: [],
      text: '',
      line: line(),
    }
    for (const key in attributes) {
      if (key === 'xmlns' || key.startsWith('xmlns:')) continue
      const value = restore(attributes[key]!)
      const bare = localName(key)
      element.qualifiedAttributes[key] = value
      if (bare === key || !(bare in element.attributes)) element.attributes[bare] = value
    }
    open.at(-1)?.children.push(element)
    root ??= element
    const { maxDepth } = context.limits
    if (open.push(element) > maxDepth)
      throw new MarcError('LIMIT_EXCEEDED', `elements are nested deeper than maxDepth (${maxDepth})`, {
        line: line(),
      })
  })
  parser.on('closetag', () => open.pop())
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('error', ({ message }) => {
    throw new MarcError(
      'MALFORMED',
      `the record is not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}`,
      { line: line() },
    )
  })
  let ampersandAt: number | undefined
  const escaped = carried.replace(BARE_AMPERSAND, (found, at: number) => {
    if (found !== '&') return found
    ampersandAt ??= at
    return '&amp;'
  })
  parser.write(escaped).close()
  // Only now is it known that lenient mode could read the rest.
  if (ampersandAt !== undefined) {
    context.salvage('MALFORMED', 'an "&" starts no entity that XML defines', 'kept it as text', {
      line: firstLine + countLineFeeds(carried.slice(0, ampersandAt)),
    })
  }
  return root!
}

/** How many lines come before the first that is not UTF-8, if one is not. */
function soundLines(bytes: Uint8Array): number {
  if (isUtf8(bytes, 0, bytes.length)) return 0
  for (let count = 0, from = 0; ; count++) {
    const end = bytes.indexOf(0x0a, from)
    if (end < 0 || !isUtf8(bytes, from, end)) return count
    from = end + 1
  }
}

/** Exports from ISO 2709 often hold control characters, raw or as references, which XML forbids. */
function carryControls(source: string, firstLine: number, context: DecodeContext): string {
  let first: { code: number; at: number } | undefined
  let isInCdata = false
  const carried = source.replace(
    CONTROL,
    (found, hex: string | undefined, decimal: string | undefined, at: number) => {
      if (found[0] === '<' || found[0] === ']') isInCdata = found[0] === '<'
      const isReference = found[0] === '&' && !isInCdata
      const code = isReference ? Number.parseInt(hex ?? decimal!, hex ? 16 : 10) : found.charCodeAt(0)
      if (String.fromCharCode(code).search(UNWRITABLE) < 0) return found
      first ??= { code, at }
      return String.fromCharCode(FIRST_STAND_IN + code)
    },
  )
  if (first === undefined || source.search(STAND_IN) >= 0) return source
  context.repair('MALFORMED', `XML does not allow the character ${nameCharacter(first.code)}`, 'kept it', {
    line: firstLine + countLineFeeds(source.slice(0, first.at)),
  })
  return carried
}
