import { type Context, type Field, isDataField, type RecordData, type RowEncoder } from '@mrrc/core'
import { createTemplateWriter, Escaper, quote, type RecordTemplate } from '@mrrc/core/tools'
import {
  ATTRIBUTE_ESCAPES,
  escapeAttribute,
  escapeText,
  makeWritable,
  TEXT_ESCAPES,
  UNWRITABLE,
} from './escape.js'
import { checkFields, checkLeader } from './schema.js'
import { MARCXCHANGE, MARCXML } from './vocabulary.js'

export interface MarcXmlWriteOptions {
  /** Puts each element on its own line. By default each record has one. */
  indent?: boolean
  /** A namespace prefix, such as `marc`. */
  prefix?: string
  /** Writes MarcXchange (ISO 25577), whose schema allows more than MARC 21's. */
  marcxchange?: boolean
}

type Templates = Omit<RecordTemplate, 'text' | 'names'>

/** With `alone`, writes a `record` element that declares its own namespace, and no collection. */
export function createEncoder(
  context: Context,
  { indent, prefix, marcxchange }: MarcXmlWriteOptions,
  alone = false,
): RowEncoder {
  if (prefix !== undefined && !/^(?!xml)[a-z_][\w.-]*$/i.test(prefix)) {
    throw new TypeError(`prefix must be an XML name such as "marc"; found ${quote(prefix)}`)
  }
  const p = prefix ? `${prefix}:` : ''
  const xmlns = ` xmlns${prefix ? `:${prefix}` : ''}="${marcxchange ? MARCXCHANGE : MARCXML}"`
  const line = (depth: number): string => (indent ? `\n${'  '.repeat(alone ? depth - 1 : depth)}` : '')
  const templates: Templates = {
    record: `${line(1).slice(1)}<${p}record${alone ? xmlns : ''}>${line(2)}<${p}leader>{leader}</${p}leader>{content}${line(1)}</${p}record>${alone ? '' : '\n'}`,
    controlField: `${line(2)}<${p}controlfield tag="{tag}">{content}</${p}controlfield>`,
    dataField: `${line(2)}<${p}datafield tag="{tag}" ind1="{ind1}" ind2="{ind2}">{content}${line(2)}</${p}datafield>`,
    subfield: `${line(3)}<${p}subfield code="{code}">{content}</${p}subfield>`,
  }
  // The leader's fault is the record's one warning.
  let checksFields = false
  const inspect = (record: RecordData): void => void (checksFields && checkFields(record, context))
  const writeFromBytes = createTemplateWriter({
    ...templates,
    text: escaperFor(TEXT_ESCAPES),
    names: escaperFor(ATTRIBUTE_ESCAPES),
    inspect,
  })
  const write: RowEncoder['write'] = (record, out) => {
    checksFields = !marcxchange && checkLeader(record.leader, context)
    if (writeFromBytes(record, out)) return
    out.writeText(formatRecord(record, templates, context))
    inspect(record)
  }
  if (alone) return { write }
  return {
    start: (out) => out.writeText(`<?xml version="1.0" encoding="UTF-8"?>\n<${p}collection${xmlns}>\n`),
    write,
    end: (out) => out.writeText(`</${p}collection>\n`),
  }
}

function escaperFor(escapes: Record<string, string>): Escaper {
  const candidates = `${String.fromCharCode(...Array(0x20).keys())}\ufffe\uffff`
  return new Escaper({
    ...Object.fromEntries(candidates.match(UNWRITABLE)!.map((character) => [character, null])),
    ...escapes,
  })
}

function fill(template: string, values: Record<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => values[name]!)
}

/** The plain way. A leader, tag or indicator must stay ASCII, or the record could not be read back. */
function formatRecord({ leader, fields }: RecordData, templates: Templates, context: Context): string {
  const content = fields.map((field) => formatField(field, templates, context)).join('')
  return fill(templates.record, { leader: escapeText(makeWritable(leader, context, {}, ' ')), content })
}

function formatField(field: Field, templates: Templates, context: Context): string {
  const place = { tag: field.tag }
  const name = (text: string, replacement: string): string =>
    escapeAttribute(makeWritable(text, context, place, replacement))
  const text = (value: string, subfield?: string): string =>
    escapeText(makeWritable(value, context, { ...place, subfield }))
  const tag = name(field.tag, '?')
  if (!isDataField(field)) return fill(templates.controlField, { tag, content: text(field.value) })
  const subfields = field.subfields.map(({ code, value }) =>
    fill(templates.subfield, { code: name(code, '?'), content: text(value, code) }),
  )
  return fill(templates.dataField, {
    tag,
    ind1: name(field.ind1, ' '),
    ind2: name(field.ind2, ' '),
    content: subfields.join(''),
  })
}
