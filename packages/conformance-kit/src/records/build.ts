import type { ControlField, DataField, Field, RecordData } from '@mrrc/core'

export const BOOK_LEADER = '00000nam a2200000 i 4500'
export const BOOK_008 = '200101s2020    xx            000 0 eng d'

export function control(tag: string, value: string): ControlField {
  return { tag, value }
}

/** Each subfield is its code followed by its value: `data('245', '10', 'aTitle', 'cAuthor')`. */
export function data(tag: string, indicators: string, ...subfields: string[]): DataField {
  return {
    tag,
    ind1: indicators[0]!,
    ind2: indicators[1]!,
    subfields: subfields.map((subfield) => ({ code: subfield[0]!, value: subfield.slice(1) })),
  }
}

/** A book with an 001 and then these fields. */
export function book(...fields: Field[]): RecordData {
  return { leader: BOOK_LEADER, fields: [control('001', 'kit1'), ...fields] }
}

export function note(text: string): DataField {
  return data('500', '  ', `a${text}`)
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index))
}
