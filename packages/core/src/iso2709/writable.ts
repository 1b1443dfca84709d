// What the record model can hold and ISO 2709 cannot.
import type { Context } from '../codec/context.js'
import { hex, MarcError, type Place } from '../errors.js'
import { type Field, isDataField } from '../record/field.js'
import { isDataTag } from './layout.js'

const SEPARATOR = /[\x1d-\x1f]/

export function checkWritableLeader(leader: string): void {
  if (SEPARATOR.test(leader)) refuse(leader, {})
}

export function checkWritableField(field: Field, context: Context): void {
  const { tag } = field
  if (isSeparator(tag, 0) || isSeparator(tag, 1) || isSeparator(tag, 2)) refuse(tag, { tag })
  if (!isDataField(field)) {
    if (SEPARATOR.test(field.value)) refuse(field.value, { tag })
    if (isDataTag(tag)) reportAmbiguity('a control field', 'a data field', tag, context)
    return
  }
  if (isSeparator(field.ind1, 0) || isSeparator(field.ind2, 0)) refuse(field.ind1 + field.ind2, { tag })
  for (const { code, value } of field.subfields) {
    if (isSeparator(code, 0) || SEPARATOR.test(value)) refuse(code + value, { tag, subfield: code })
  }
  if (field.subfields.length === 0 && !isDataTag(tag)) {
    reportAmbiguity('a data field without subfields', 'a control field', tag, context)
  }
}

function isSeparator(text: string, index: number): boolean {
  const code = text.charCodeAt(index)
  return code >= 0x1d && code <= 0x1f
}

function refuse(text: string, place: Place): never {
  const byte = hex(text.charCodeAt(text.search(SEPARATOR)), 2)
  const reason = `the text holds the byte ${byte}, which ISO 2709 keeps for a separator; remove it, or use another format`
  throw new MarcError('UNWRITABLE_CHARACTER', reason, place)
}

function reportAmbiguity(written: string, readAs: string, tag: string, context: Context): void {
  context.repair(
    'AMBIGUOUS_FIELD',
    `ISO 2709 cannot mark ${written} under this tag`,
    `it will be read as ${readAs}`,
    { tag },
  )
}
