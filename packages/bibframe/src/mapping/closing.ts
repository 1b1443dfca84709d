import type { DataField } from '@mrrc/core'

/** Ends a 245 or a 264 with a full stop, if its last subfield is a $c that `needsStop`. */
export function closed(field: DataField, needsStop: RegExp): DataField {
  const last = field.subfields.at(-1)
  if (last?.code === 'c' && needsStop.test(last.value)) last.value += '.'
  return field
}
