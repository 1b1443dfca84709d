// Taking fields apart and putting them together. What an accessor returns counts as written; the rest is reported.
import { type DataField, trimPunctuation } from '@mrrc/core'
import { consume } from '@mrrc/core/internal'
import { attribute, leaf, toUri } from './markup.js'

export function first({ subfields }: DataField, wanted: string): string | undefined {
  for (const subfield of subfields) {
    if (subfield.code !== wanted) continue
    consume(subfield)
    return subfield.value.trim()
  }
  return undefined
}

/** What a rule makes of each subfield. One for which it gives '' is left out. */
export function written(
  { subfields }: DataField,
  rule: (code: string, value: string) => string,
  separator = '',
): string {
  let text = ''
  for (const subfield of subfields) {
    const part = rule(subfield.code, subfield.value)
    if (!part) continue
    consume(subfield)
    text = text ? text + separator + part : part
  }
  return text
}

/** The subfields with those codes, for a rule that writes every one. */
export function taken({ subfields }: DataField, codes: string): DataField['subfields'] {
  const found = subfields.filter(({ code }) => codes.includes(code))
  for (const subfield of found) consume(subfield)
  return found
}

/** The subfields with those codes as one text. */
export function joined({ subfields }: DataField, codes: string, separator = ' '): string {
  let text = ''
  for (const subfield of subfields) {
    const part = codes.includes(subfield.code) && subfield.value.trim()
    if (!part) continue
    consume(subfield)
    text = text ? text + separator + part : part
  }
  return text
}

/** The same, without closing punctuation. */
export function phrase(field: DataField, codes: string): string {
  const text = joined(field, codes)
  return text && trimPunctuation(text)
}

/** The same, with a separator in place of each one's closing punctuation. */
export function listed(field: DataField, codes: string, separator: string): string {
  return written(field, (code, value) => (codes.includes(code) ? trimPunctuation(value) : ''), separator)
}

/** An element for each subfield with one of those codes. */
export function leaves({ subfields }: DataField, codes: string, name: string, attributes = ''): string {
  let xml = ''
  for (const subfield of subfields) {
    if (!codes.includes(subfield.code)) continue
    consume(subfield)
    xml += leaf(name, trimPunctuation(subfield.value), attributes)
  }
  return xml
}

const IRI = /^\s*(?:\(uri\) ?)?(https?:.*)/s

/** The first IRI in $0 or $1. */
export function valueUri({ subfields }: DataField): string {
  for (const subfield of subfields) {
    const iri = (subfield.code === '0' || subfield.code === '1') && IRI.exec(subfield.value)?.[1]
    if (!iri) continue
    consume(subfield)
    return attribute('valueURI', toUri(iri.trim()))
  }
  return ''
}

/** The IRI of a field of terms, unless there are several that it could belong to. */
export function soleUri(field: DataField): string {
  let terms = 0
  for (const { code } of field.subfields) if (code === 'a') terms++
  return terms === 1 ? valueUri(field) : ''
}

/** The list that a field's terms are from, and the IRI. */
export const termSource = (field: DataField): string =>
  attribute('authority', first(field, '2')) + soleUri(field)

/** A subfield to be, with the punctuation that goes before it. */
export type Part = [code: string, value: string | undefined, mark?: string]

export function parts(code: string, values: string[], mark?: string): Part[] {
  return values.map((value) => [code, value, mark])
}

/** A field of the parts that have a value; no field if none has. */
export function build(tag: string, indicators: string, content: Part[], extras: Part[] = []): DataField[] {
  if (!content.some(([, value]) => value)) return []
  const subfields: DataField['subfields'] = []
  for (const [code, value, mark] of [...content, ...extras]) {
    if (!value) continue
    const previous = subfields.at(-1)
    if (previous && mark && !/[,;:/=-]$/.test(previous.value) && !previous.value.endsWith(mark))
      previous.value += mark
    subfields.push({ code, value })
  }
  return [{ tag, ind1: indicators[0]!, ind2: indicators[1]!, subfields }]
}
