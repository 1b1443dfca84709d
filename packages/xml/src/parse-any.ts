// The plain path. Every attribute, element and run of text in a record is taken or reported.
import {
  type DataField,
  type DecodeContext,
  type Field,
  type Frame,
  MarcError,
  type RecordData,
} from '@mrrc/core'
import { decodeUtf8, quote } from '@mrrc/core/tools'
import { checkFieldAt, checkLeaderAt } from './check-at-line.js'
import { localName } from './markup.js'
import { parseElement, type XmlElement } from './parse-element.js'
import { isIncidental } from './vocabulary.js'

/** Reads any well-formed record. */
export function parseAny(frame: Frame, context: DecodeContext): RecordData {
  const head = decodeUtf8(frame.bytes, frame.start, Math.min(frame.end, frame.start + 2000))
  context.controlNumber = /\stag=["']001["'][^<>]*>([^<]*)</.exec(head)?.[1]
  const record = parseElement(frame, context)
  expectMarc(record)
  return new ElementReader(context).readRecord(record)
}

/** Refuses, at any strictness, a record of which nothing could be saved. */
function expectMarc({ children, text }: XmlElement): void {
  const isField = ({ name, attributes, children: parts }: XmlElement): boolean =>
    (name === 'controlfield' || name === 'datafield') &&
    Boolean(attributes.tag) &&
    (parts.length === 0 || name === 'controlfield' || parts.some((part) => part.name === 'subfield'))
  if (children.some(isField)) return
  const other = children.find(({ name }) => name !== 'leader')
  if (!other && text.trim() === '' && children[0]?.text.trim()) return
  const found = other ? `<${other.prefix}${other.name}>` : quote(text.trim() || undefined)
  throw new MarcError(
    'MALFORMED',
    `the record has no field: expected a <controlfield> with a tag, or a <datafield> with a tag and subfields, found ${found}`,
    { line: other?.line },
  )
}

class ElementReader {
  /** An attribute that a system puts on every field is reported once in a record. */
  readonly #reported = new Set<string>()

  constructor(private readonly context: DecodeContext) {}

  readRecord(record: XmlElement): RecordData {
    this.#takeAttributes(record, [])
    let leader: string | undefined
    const fields: Field[] = []
    for (const element of record.children) {
      if (element.name === 'leader' && leader === undefined) leader = this.#readLeader(element)
      else if (element.name === 'controlfield') fields.push(this.#readControlField(element))
      else if (element.name === 'datafield') fields.push(this.#readDataField(element))
      else this.#reportUnexpected(element, record)
    }
    const stray = record.text.trim()
    if (stray !== '') {
      const reason = `text lies outside any field: ${quote(stray)}`
      this.context.salvage('STRAY_DATA', reason, 'left it out', { line: record.textLine })
    }
    // Core names a missing leader.
    return { leader: leader!, fields }
  }

  #readLeader(element: XmlElement): string {
    this.#takeAttributes(element, [])
    const text = this.#textOf(element)
    // A pretty-printer may have put the leader on a line of its own.
    const leader = text.length > 24 ? text.replace(/^\s*\n[ \t]*|\r?\n\s*$/g, '') : text
    return checkLeaderAt(element.line, leader, this.context)
  }

  #readControlField(element: XmlElement): Field {
    const [tag] = this.#takeAttributes(element, ['tag'])
    return checkFieldAt(element.line, { tag: tag!, value: this.#textOf(element, tag) }, this.context)
  }

  #readDataField(element: XmlElement): Field {
    const { context } = this
    const [tag, ind1, ind2] = this.#takeAttributes(element, ['tag', 'ind1', 'ind2'])
    const head: DataField = { tag: tag!, ind1: ind1!, ind2: ind2!, subfields: [] }
    const field = checkFieldAt(element.line, head, context)
    const stray = element.text.trim()
    if (stray !== '') {
      const place = { tag, line: element.textLine }
      context.repair('STRAY_DATA', `expected <subfield> around ${quote(stray)}`, 'kept it as $a', place)
      field.subfields.push({ code: 'a', value: stray })
    }
    for (const child of element.children) {
      if (child.name !== 'subfield') {
        this.#reportUnexpected(child, element)
        continue
      }
      const [code] = this.#takeAttributes(child, ['code'], tag)
      const subfields = [{ code: code!, value: this.#textOf(child, tag) }]
      field.subfields.push(checkFieldAt(child.line, { ...field, subfields }, context).subfields[0]!)
    }
    return field
  }

  /** The values of the attributes that the element should have. Any other is reported. */
  #takeAttributes(
    element: XmlElement,
    names: string[],
    tag = element.attributes.tag,
  ): (string | undefined)[] {
    const { qualifiedAttributes, prefix, line } = element
    const isOwn = (name: string): boolean =>
      name in qualifiedAttributes || prefix + name in qualifiedAttributes
    const values = names.map(
      (name) => qualifiedAttributes[name] ?? qualifiedAttributes[prefix + name] ?? element.attributes[name],
    )
    for (const key in qualifiedAttributes) {
      const name = localName(key)
      const isTaken = names.includes(name) && qualifiedAttributes[key] === values[names.indexOf(name)]
      if ((isTaken && isOwn(name)) || isIncidental(element.name, key) || this.#reported.has(key)) continue
      this.#reported.add(key)
      const attribute = `${key}=${quote(qualifiedAttributes[key])}`
      if (element.name === 'datafield' && /^ind[3-9]$/.test(name)) {
        const reason = `a field has more than two indicators: ${attribute}`
        this.context.salvage('UNSUPPORTED', reason, 'kept the first two', { tag, line })
      } else {
        const reason = `the attribute ${attribute} does not belong in <${element.name}>`
        this.context.repair('STRAY_DATA', reason, isTaken ? `took it for ${name}` : 'left it out', {
          tag,
          line,
        })
      }
    }
    return values
  }

  #textOf(element: XmlElement, tag?: string): string {
    for (const child of element.children) {
      const reason = `expected only text in <${element.name}>, found <${child.prefix}${child.name}>`
      this.context.salvage('MALFORMED', reason, leftOut(child), { tag, line: child.line })
    }
    return element.text
  }

  #reportUnexpected(element: XmlElement, parent: XmlElement): void {
    const isSecondLeader = element.name === 'leader' && parent.name === 'record'
    const reason = `<${element.prefix}${element.name}> does not belong in <${parent.name}>${isSecondLeader ? ' twice' : ''}`
    const place = { tag: parent.attributes.tag, line: element.line }
    // Koha and others put elements of their own in a record. Anything that could be a field is another matter.
    const couldBeMarc =
      isSecondLeader || parent.name !== 'record' || 'tag' in element.attributes || element.children.length > 0
    if (element.prefix === parent.prefix && couldBeMarc)
      this.context.salvage('MALFORMED', reason, leftOut(element), place)
    else this.context.repair('STRAY_DATA', reason, leftOut(element), place)
  }
}

function leftOut({ text }: XmlElement): string {
  return text.trim() ? `left out ${quote(text.trim())}` : 'left it out'
}
