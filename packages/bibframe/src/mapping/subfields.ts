import { type DataField, trimPunctuation } from '@mrrc/core'
import { consume } from '@mrrc/core/internal'

/** The values of the subfields among `codes`, without empty ones. They count as written. */
export function all({ subfields }: DataField, codes: string): string[] {
  const values: string[] = []
  for (const subfield of subfields) {
    const text = codes.includes(subfield.code) && subfield.value.trim()
    if (!text) continue
    consume(subfield)
    values.push(text)
  }
  return values
}

export function first({ subfields }: DataField, codes: string): string | undefined {
  for (const subfield of subfields) {
    if (!codes.includes(subfield.code)) continue
    consume(subfield)
    return subfield.value.trim() || undefined
  }
  return undefined
}

/** As `first`, for a value that is only looked at, and so is still reported as left out. */
export function peek({ subfields }: DataField, codes: string): string | undefined {
  for (const { code, value } of subfields) if (codes.includes(code)) return value.trim() || undefined
  return undefined
}

export const joined = (field: DataField, codes: string): string => all(field, codes).join(' ')

/** The values as one phrase, without its closing punctuation. */
export const phrase = (field: DataField, codes: string): string => trimPunctuation(joined(field, codes))

/** A subfield's code with its values, of which any may be missing. */
export type Part = [code: string, values: string | undefined | (string | undefined)[]]

/** The field with those parts, or undefined if all are missing. */
export function fieldOf(tag: string, indicators: string, ...parts: Part[]): DataField | undefined {
  const subfields: DataField['subfields'] = []
  for (const [code, values] of parts)
    for (const value of Array.isArray(values) ? values : [values])
      if (value?.trim()) subfields.push({ code, value })
  return subfields.length > 0 ? { tag, ind1: indicators[0]!, ind2: indicators[1]!, subfields } : undefined
}

/** Puts before each subfield the punctuation that `marks` has for its code, or for the two codes in a row. */
export function punctuate(
  field: DataField | undefined,
  marks: Record<string, string>,
): DataField | undefined {
  field?.subfields.forEach((subfield, index, subfields) => {
    const next = subfields[index + 1]?.code
    const mark = next && (marks[subfield.code + next] ?? marks[next])
    if (mark && !subfield.value.endsWith(mark)) subfield.value += mark
  })
  return field
}
