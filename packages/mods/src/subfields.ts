// Taking fields apart and putting them together.
import { type DataField, trimPunctuation } from '@mrrc/core'
import { attribute, leaf, toUri } from './markup.js'

export function first({ subfields }: DataField, wanted: string): string | undefined {
  for (const { code, value } of subfields) if (code === wanted) return value.trim()
  return undefined
}

/** The subfields with those codes as one text. */
export function joined({ subfields }: DataField, codes: string, separator = ' '): string {
  let text = ''
  for (const { code, value } of subfields) {
    const part = codes.includes(code) && value.trim()
    if (part) text = text ? text + separator + part : part
  }
  return text
}

/** The same, without closing punctuation. */
export function phrase(field: DataField, codes: string): string {
  const text = joined(field, codes)
  return text && trimPunctuation(text)
}

/** An element for each subfield with one of those codes. */
export function leaves({ subfields }: DataField, codes: string, name: string, attributes = ''): string {
  let xml = ''
  for (const { code, value } of subfields)
    if (codes.includes(code)) xml += leaf(name, trimPunctuation(value), attributes)
  return xml
}

export function valueUri({ subfields }: DataField): string {
  const found = subfields.find(({ code, value }) => code === '0' && value.startsWith('http'))
  return found ? attribute('valueURI', toUri(found.value.trim())) : ''
}

/** Splits a name and title heading at its $t. */
export function splitAtTitle(field: DataField): [name: DataField, title: DataField] {
  const found = field.subfields.findIndex(({ code }) => code === 't')
  const at = found < 0 ? field.subfields.length : found
  return [
    { ...field, subfields: field.subfields.slice(0, at) },
    { ...field, subfields: field.subfields.slice(at) },
  ]
}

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
