import type { DataField } from '../record/field.js'

/** Splits a name/title heading at its $t; without one it is all name. Both parts hold the field's own subfields. */
export function splitAtTitle(field: DataField): [name: DataField, title?: DataField] {
  const at = field.subfields.findIndex(({ code }) => code === 't')
  if (at < 0) return [field]
  return [
    { ...field, subfields: field.subfields.slice(0, at) },
    { ...field, subfields: field.subfields.slice(at) },
  ]
}
