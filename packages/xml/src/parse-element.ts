import { type DecodeContext, type Frame, MarcError } from '@mrrc/core'
import { nameCharacter, UNWRITABLE } from './escape.js'
import loadSaxes from './load-saxes.cjs'
import { localName } from './markup.js'

export interface XmlElement {
  /** Without its prefix. */
  name: string
  prefix: string
  /** By name, without prefixes. */
  attributes: Record<string, string>
  children: XmlElement[]
  /** Its own text, without that of its children. */
  text: string
  line: number
}

const CONTROL = /<!\[CDATA\[|\]\]>|[\x00-\x08\x0b\x0c\x0e-\x1f]|&#(?:x0*(1?[\da-f])|0*(\d\d?));/gi
/** Unicode keeps U+FDD0-FDEF for a program's own use. Here they carry the 32 controls past the parser. */
const STAND_IN = /[\ufdd0-\ufdef]/g
const FIRST_STAND_IN = 0xfdd0

/** Parses one element with saxes, which checks that it is well-formed. No entity of a DTD is known to it. */
export function parseElement(
  { bytes, start, end, line: firstLine = 1 }: Frame,
  context: DecodeContext,
): XmlElement {
  const source = context.text(bytes, start, end)
  const carried = carryControls(source, context)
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
    if (open.length > 0) open.at(-1)!.text += restore(text)
  }
  parser.on('opentag', ({ name, attributes }) => {
    const local = localName(name)
    const element: XmlElement = {
      name: local,
      prefix: name.slice(0, -local.length),
      attributes: Object.create(null),
      children: [],
      text: '',
      line: line(),
    }
    for (const key in attributes)
      if (!key.startsWith('xmlns')) element.attributes[localName(key)] = restore(attributes[key]!)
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
  parser.write(context.strictness === 'lenient' ? escapeBareAmpersands(carried, context) : carried).close()
  return root!
}

/** Exports from ISO 2709 often hold control characters, raw or as references, which XML forbids. */
function carryControls(source: string, context: DecodeContext): string {
  let first: number | undefined
  let isInCdata = false
  const carried = source.replace(CONTROL, (found, hex?: string, decimal?: string) => {
    if (found[0] === '<' || found[0] === ']') isInCdata = found[0] === '<'
    const isReference = found[0] === '&' && !isInCdata
    const code = isReference ? Number.parseInt(hex ?? decimal!, hex ? 16 : 10) : found.charCodeAt(0)
    if (String.fromCharCode(code).search(UNWRITABLE) < 0) return found
    first ??= code
    return String.fromCharCode(FIRST_STAND_IN + code)
  })
  if (first === undefined || source.search(STAND_IN) >= 0) return source
  context.repair('MALFORMED', `XML does not allow the character ${nameCharacter(first)}`, 'kept it')
  return carried
}

function escapeBareAmpersands(source: string, context: DecodeContext): string {
  const escaped = source.replace(
    /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|&(?!(?:lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);)/g,
    (found) => (found === '&' ? '&amp;' : found),
  )
  if (escaped !== source)
    context.salvage('MALFORMED', 'an "&" starts no entity that XML defines', 'kept it as text')
  return escaped
}
