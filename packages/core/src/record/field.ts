export interface Subfield {
  code: string
  value: string
}

export interface ControlField {
  tag: string
  value: string
}

export interface DataField {
  tag: string
  ind1: string
  ind2: string
  subfields: Subfield[]
}

export type Field = ControlField | DataField

/** The content of a record. A `MarcRecord` is one, and so is a plain object. */
export interface RecordData {
  leader: string
  fields: Field[]
}

/** A field's shape, not its tag, says which kind it is. */
export function isDataField(field: Field): field is DataField {
  return (field as DataField).subfields !== undefined
}

export function isControlField(field: Field): field is ControlField {
  return !isDataField(field)
}

export function cloneField(field: Field): Field {
  if (!isDataField(field)) return { tag: field.tag, value: field.value }
  const subfields = field.subfields.map(({ code, value }) => ({ code, value }))
  return { tag: field.tag, ind1: field.ind1, ind2: field.ind2, subfields }
}

/** A copy of `field` with every value passed through `change`. */
export function mapValues(field: Field, change: (value: string) => string): Field {
  if (!isDataField(field)) return { tag: field.tag, value: change(field.value) }
  return { ...field, subfields: field.subfields.map(({ code, value }) => ({ code, value: change(value) })) }
}

export function fieldsEqual(left: Field, right: Field): boolean {
  if (left.tag !== right.tag) return false
  if (!isDataField(left)) return !isDataField(right) && left.value === right.value
  if (!isDataField(right) || left.ind1 !== right.ind1 || left.ind2 !== right.ind2) return false
  return (
    left.subfields.length === right.subfields.length &&
    left.subfields.every(({ code, value }, index) => {
      const other = right.subfields[index]!
      return code === other.code && value === other.value
    })
  )
}

export function formatField(field: Field): string {
  if (!isDataField(field)) return `${field.tag} ${field.value}`
  const subfields = field.subfields.map(({ code, value }) => ` $${code} ${value}`)
  return `${field.tag} ${field.ind1}${field.ind2}${subfields.join('')}`
}
