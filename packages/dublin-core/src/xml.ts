import {
  type CrosswalkOptions,
  type DecodeContext,
  type Decoder,
  type EncodeContext,
  MarcError,
  type RowEncoder,
  type TextReadOptions,
} from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import {
  createElementDecoder,
  escapeText,
  makeWritable,
  parseElement,
  type Vocabulary,
  type XmlElement,
} from '@mrrc/xml/tools'
import { ELEMENTS } from './elements.js'
import { toDublinCore } from './from-marc.js'
import { readsScheme, TERMS } from './terms.js'
import { fromStatements, type Statement } from './to-marc.js'

const NAMESPACES =
  ' xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/"'

const isRecord: Vocabulary['isRecord'] = (namespace, firstChild = '') =>
  TERMS.has(firstChild) || /oai_dc|dc-schema|qdc|qualifieddc/.test(namespace)

const VOCABULARY: Vocabulary = {
  name: 'Dublin Core',
  record: 'dc',
  collection: 'dcCollection',
  // OAI-PMH has elements of its own called identifier and description, so none marks a stray record.
  parts: [],
  isRecord,
  variants: ['qualifieddc', 'simpledc', 'qdc', 'dcterms'].map((record) => ({ record, parts: [], isRecord })),
}

/** With `alone`, writes an `oai_dc:dc` element as OAI-PMH wants it, and no collection. */
export function createEncoder(context: EncodeContext, options: CrosswalkOptions, alone = false): RowEncoder {
  const write: RowEncoder['write'] = (record, out) => {
    const values = toDublinCore(record, options)
    const lines = ELEMENTS.flatMap((element) =>
      values[element].map(
        (value) => `  <dc:${element}>${escapeText(makeWritable(value, context, {}))}</dc:${element}>\n`,
      ),
    )
    out.writeText(`<oai_dc:dc${alone ? NAMESPACES : ''}>\n${lines.join('')}</oai_dc:dc>\n`)
  }
  if (alone) return { write }
  return {
    start: (out) =>
      out.writeText(`<?xml version="1.0" encoding="UTF-8"?>\n<oai_dc:dcCollection${NAMESPACES}>\n`),
    write,
    end: (out) => out.writeText('</oai_dc:dcCollection>\n'),
  }
}

/** Reads an element's value and scheme, and adds its other attributes to `unread`. */
function statementOf({ name, text, qualifiedAttributes }: XmlElement, unread: Set<string>): Statement {
  let scheme: string | undefined
  for (const [attribute, value] of Object.entries(qualifiedAttributes)) {
    const named = value.slice(value.indexOf(':') + 1).toUpperCase()
    if (!scheme && /(?:^|:)type$/.test(attribute) && readsScheme(name, named)) scheme = named
    else if (value.trim() !== '') unread.add(`${name}@${attribute}`)
  }
  // MARC 21 text has no line ends, and in XML they are layout.
  return { term: name, value: text.replace(/[ \t\r\n]+/g, ' ').trim(), scheme }
}

export function createDecoder(context: DecodeContext, options: TextReadOptions & CrosswalkOptions): Decoder {
  return createElementDecoder(VOCABULARY, context, options, (frame) => {
    const statements: Statement[] = []
    const omitted = new Set<string>()
    const parts = new Set<string>()
    const root = parseElement(frame, context)
    if (root.text.trim()) omitted.add('text()')
    for (const attribute in root.qualifiedAttributes)
      if (!/schemaLocation$/i.test(attribute)) parts.add(`${root.name}@${attribute}`)
    for (const element of root.children) {
      const isTerm = TERMS.has(element.name)
      if (isTerm) statements.push(statementOf(element, parts))
      for (const { name } of isTerm ? element.children : [element]) omitted.add(name)
    }
    if (omitted.size > 0 && !statements.some(({ value }) => value))
      throw new MarcError(
        'MALFORMED',
        `expected text in elements of Dublin Core, found only ${quote([...omitted].join(', '))}`,
      )
    if (omitted.size > 0) options.onOmitted?.([...omitted])
    if (parts.size > 0) options.onOmittedParts?.([...parts])
    return fromStatements(statements)
  })
}
