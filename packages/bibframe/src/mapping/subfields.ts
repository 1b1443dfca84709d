import { type DataField, trimPunctuation } from '@mrrc/core'

/** The values of the subfields among `codes`, without empty ones. */
export function all({ subfields }: DataField, codes: string): string[] {
  const values: string[] = []
  for (const { code, value } of subfields) {
    const text = codes.includes(code) && value.trim()
    if (text) values.push(text)
  }
  return values
}

export function first({ subfields }: DataField, codes: string): string | undefined {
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
