import type { DecodeContext, Field, Frame, RecordData, Subfield } from '@mrrc/core'
import { decodeUtf8, quote } from '@mrrc/core/tools'
import { parseElement, type XmlElement } from './parse-element.js'

/** Reads any well-formed record. Missing attributes are passed on for core to name. */
export function parseAny(frame: Frame, context: DecodeContext): RecordData {
  const head = decodeUtf8(frame.bytes, frame.start, Math.min(frame.end, frame.start + 2000))
  context.controlNumber = /tag=["']001["'][^<>]*>([^<]*)</.exec(head)?.[1]
  const record = parseElement(frame, context)
  let leader: string | undefined
  const fields: Field[] = []
  for (const element of record.children) {
    if (element.name === 'leader' && leader === undefined) leader = textOf(element, context)
    else if (element.name === 'controlfield')
      fields.push({ tag: element.attributes.tag!, value: textOf(element, context) })
    else if (element.name === 'datafield') fields.push(readDataField(element, context))
    else reportUnexpected(element, record, context)
  }
  if (record.text.trim() !== '') {
    context.salvage('STRAY_DATA', `text lies outside any field: ${quote(record.text.trim())}`, 'left it out')
  }
  // A pretty-printer may have put the leader on a line of its own.
  return {
    leader: leader && leader.length > 24 ? leader.replace(/^\s*\n[ \t]*|\r?\n\s*$/g, '') : leader!,
    fields,
  }
}

function readDataField(element: XmlElement, context: DecodeContext): Field {
  const { tag, ind1, ind2, ind3 } = element.attributes
  const place = { tag, line: element.line }
  if (ind3 !== undefined)
    context.salvage('UNSUPPORTED', 'a field has more than two indicators', 'kept the first two', place)
  const subfields: Subfield[] = []
  const stray = element.text.trim()
  if (stray !== '') {
    context.repair('STRAY_DATA', `expected <subfield> around ${quote(stray)}`, 'kept it as $a', place)
    subfields.push({ code: 'a', value: stray })
  }
  for (const child of element.children) {
    if (child.name === 'subfield')
      subfields.push({ code: child.attributes.code!, value: textOf(child, context, tag) })
    else reportUnexpected(child, element, context)
  }
  return { tag: tag!, ind1: ind1!, ind2: ind2!, subfields }
}

function textOf(element: XmlElement, context: DecodeContext, tag = element.attributes.tag): string {
  const [child] = element.children
  if (child) {
    context.salvage(
      'MALFORMED',
      `expected only text in <${element.name}>, found <${child.name}>`,
      'left that element out',
      { tag, line: child.line },
    )
  }
  return element.text
}

function reportUnexpected(element: XmlElement, parent: XmlElement, context: DecodeContext): void {
  const reason = `<${element.prefix}${element.name}> does not belong in <${parent.name}>${element.name === 'leader' ? ' twice' : ''}`
  const place = { tag: parent.attributes.tag, line: element.line }
  // Koha and others put elements of their own in a record. Anything that could be a field is another matter.
  const couldBeMarc =
    element.name === 'leader' ||
    parent.name !== 'record' ||
    'tag' in element.attributes ||
    element.children.length > 0
  const remedy = element.text.trim() ? `left out ${quote(element.text.trim())}` : 'left it out'
  if (element.prefix === parent.prefix && couldBeMarc) context.salvage('MALFORMED', reason, remedy, place)
  else context.repair('STRAY_DATA', reason, remedy, place)
}
