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
} from '@mrrc/xml/tools'
import { ELEMENTS, type Element, emptyDublinCore } from './elements.js'
import { toDublinCore } from './from-marc.js'
import { fromDublinCore } from './to-marc.js'

const NAMESPACES =
  ' xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/"'

const isElement = (name: string | undefined): name is Element =>
  (ELEMENTS as readonly unknown[]).includes(name)

const VOCABULARY: Vocabulary = {
  name: 'Dublin Core',
  record: 'dc',
  collection: 'dcCollection',
  // OAI-PMH has elements of its own called identifier and description, so none marks a stray record.
  parts: [],
  isRecord: (namespace, firstChild) => isElement(firstChild) || /oai_dc|dc-schema/.test(namespace),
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

export function createDecoder(context: DecodeContext, options: TextReadOptions & CrosswalkOptions): Decoder {
  return createElementDecoder(VOCABULARY, context, options, (frame) => {
    const values = emptyDublinCore()
    const omitted = new Set<string>()
    const root = parseElement(frame, context)
    if (root.text.trim()) omitted.add('text()')
    for (const { name, text, children } of root.children) {
      // MARC 21 text has no line ends, and in XML they are layout.
      if (isElement(name)) values[name].push(text.replace(/[ \t\r\n]+/g, ' ').trim())
      for (const other of isElement(name) ? children : [{ name }]) omitted.add(other.name)
    }
    if (omitted.size > 0 && !ELEMENTS.some((element) => values[element].some(Boolean)))
      throw new MarcError(
        'MALFORMED',
        `expected text in elements of Dublin Core, found only ${quote([...omitted].join(', '))}`,
      )
    if (omitted.size > 0) options.onOmitted?.([...omitted])
    return fromDublinCore(values)
  })
}
