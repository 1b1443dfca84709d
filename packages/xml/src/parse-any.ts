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
import { type Dialect, dialectOf } from './dialects.js'
import { localName } from './markup.js'
import { parseElement, type XmlElement } from './parse-element.js'
import { controlNumberIn, isIncidental } from './vocabulary.js'

/** Reads any well-formed record. */
export function parseAny(frame: Frame, context: DecodeContext): RecordData {
  const head = decodeUtf8(frame.bytes, frame.start, Math.min(frame.end, frame.start + 2000))
  context.controlNumber = controlNumberIn(head)
  const record = parseElement(frame, context)
  const dialect = dialectOf(record)
  expectMarc(record, dialect)
  return new ElementReader(record, dialect, context).read()
}

/** Refuses, at any strictness, a record of which nothing could be saved. */
function expectMarc({ children, text }: XmlElement, { partOf, attributes, elements }: Dialect): void {
  const isField = (element: XmlElement): boolean => {
    const { role, key = element.attributes[attributes.tag] } = partOf(element) ?? {}
    if (!key) return false
    const parts = element.children
    const isDataField = parts.length === 0 || parts.some((part) => partOf(part)?.role === 'subfield')
    return role === 'controlfield' || (role === 'datafield' && isDataField)
  }
  if (children.some(isField)) return
  const other = children.find((element) => partOf(element)?.role !== 'leader')
  if (!other && text.trim() === '' && children[0]?.text.trim()) return
  const found = other ? `<${other.prefix}${other.name}>` : quote(text.trim() || undefined)
  throw new MarcError(
    'MALFORMED',
    `the record has no field: expected a <${elements.controlfield}> with a tag, or a <${elements.datafield}> with a tag and subfields, found ${found}`,
    { line: other?.line },
  )
}

class ElementReader {
  /** An attribute that a system puts on every field is reported once in a record. */
  readonly #reported = new Set<string>()

  constructor(
    private readonly record: XmlElement,
    private readonly dialect: Dialect,
    private readonly context: DecodeContext,
  ) {}

  read(): RecordData {
    const { record, dialect } = this
    const leaderElement = record.children.find((element) => dialect.partOf(element)?.role === 'leader')
    let leader = this.#readRecordAttributes(leaderElement !== undefined)
    const fields: Field[] = []
    for (const element of record.children) {
      const { role, key } = dialect.partOf(element) ?? {}
      if (element === leaderElement) leader = this.#readLeader(element)
      else if (role === 'controlfield') fields.push(this.#readControlField(element, key))
      else if (role === 'datafield') fields.push(this.#readDataField(element, key))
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

  /** Gives the leader, if the record's attributes stand for one. */
  #readRecordAttributes(hasLeader: boolean): string | undefined {
    const { record } = this
    const spelling = hasLeader ? undefined : this.dialect.leaderAttributes
    const values = this.#takeAttributes(record, spelling?.names ?? [])
    if (!spelling || !values.some(Boolean)) return undefined
    return checkLeaderAt(record.line, spelling.join(values), this.context)
  }

  #readLeader(element: XmlElement): string {
    this.#takeAttributes(element, [])
    const text = this.#textOf(element)
    // A pretty-printer may have put the leader on a line of its own.
    const leader = text.length > 24 ? text.replace(/^\s*\n[ \t]*|\r?\n\s*$/g, '') : text
    return checkLeaderAt(element.line, this.dialect.leader?.(leader) ?? leader, this.context)
  }

  #readControlField(element: XmlElement, key: string | undefined): Field {
    const { dialect } = this
    const tag = this.#takeTag(element, key, [])[0]!
    const text = this.#textOf(element, tag)
    const value = dialect.controlValue?.(text, this.record) ?? text
    return checkFieldAt(element.line, { tag, value }, this.context)
  }

  #readDataField(element: XmlElement, key: string | undefined): Field {
    const { context, dialect } = this
    const { indicator, code: codeName } = dialect.attributes
    const [tag, ...indicators] = this.#takeTag(element, key, [`${indicator}1`, `${indicator}2`])
    const [ind1, ind2] = indicators.map((each) => dialect.indicator?.(each ?? '') ?? each)
    const head: DataField = { tag: tag!, ind1: ind1!, ind2: ind2!, subfields: [] }
    const field = checkFieldAt(element.line, head, context)
    const stray = element.text.trim()
    if (stray !== '') {
      const place = { tag, line: element.textLine }
      const reason = `expected <${dialect.elements.subfield}> around ${quote(stray)}`
      context.repair('STRAY_DATA', reason, 'kept it as $a', place)
      field.subfields.push({ code: 'a', value: stray })
    }
    for (const child of element.children) {
      const part = dialect.partOf(child)
      if (part?.role !== 'subfield') {
        this.#reportUnexpected(child, element, tag)
        continue
      }
      const [code = part.key] = this.#takeAttributes(child, part.key ? [] : [codeName], tag)
      const subfields = [{ code: code!, value: this.#textOf(child, tag) }]
      field.subfields.push(checkFieldAt(child.line, { ...field, subfields }, context).subfields[0]!)
    }
    return field
  }

  /** A field's tag, and then the values of its `other` attributes. */
  #takeTag(element: XmlElement, key: string | undefined, others: string[]): (string | undefined)[] {
    if (key) return [key, ...this.#takeAttributes(element, others, key)]
    const { dialect } = this
    const name = dialect.attributes.tag
    const [tag, ...values] = this.#takeAttributes(element, [name, ...others], element.attributes[name])
    return [tag && (dialect.tag?.(tag) ?? tag), ...values]
  }

  /** The values of the attributes that the element should have. Any other is reported. */
  #takeAttributes(element: XmlElement, names: string[], tag?: string): (string | undefined)[] {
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
      if (this.dialect.partOf(element)?.role === 'datafield' && /^i(?:nd)?[3-9]$/.test(name)) {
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

  #reportUnexpected(element: XmlElement, parent: XmlElement, tag?: string): void {
    const { partOf, attributes } = this.dialect
    const isInRecord = parent === this.record
    const isSecondLeader = isInRecord && partOf(element)?.role === 'leader'
    const reason = `<${element.prefix}${element.name}> does not belong in <${parent.name}>${isSecondLeader ? ' twice' : ''}`
    const place = { tag, line: element.line }
    // Koha and others put elements of their own in a record. Anything that could be a field is another matter.
    const couldBeMarc =
      isSecondLeader || !isInRecord || attributes.tag in element.attributes || element.children.length > 0
    if (element.prefix === parent.prefix && couldBeMarc)
      this.context.salvage('MALFORMED', reason, leftOut(element), place)
    else this.context.repair('STRAY_DATA', reason, leftOut(element), place)
  }
}

function leftOut({ text }: XmlElement): string {
  return text.trim() ? `left out ${quote(text.trim())}` : 'left it out'
}
