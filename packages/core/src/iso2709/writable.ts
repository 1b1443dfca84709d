// What the record model can hold and ISO 2709 cannot.
import type { Context } from '../context/context.js'
import { hex, MarcError, type Place, quote } from '../errors.js'
import { type Field, isDataField } from '../record/field.js'
import { isDataTag } from '../scan/layout.js'

const SEPARATOR = /[\x1d-\x1f]/

/** Two indicators and two bytes to a code in leader/10-11, and entries of 4 and 5 digits in 20-21. */
const TRUE_LEADER = /^[^\x1d-\x1f]{10}22[^\x1d-\x1f]{8}45[^\x1d-\x1f]{2}/

/** Other programs find the fields by the leader's account of the layout, so it has to be true. */
export function writableLeader(leader: string, context: Context): string {
  if (TRUE_LEADER.test(leader)) return leader
  if (SEPARATOR.test(leader)) refuse(leader, {})
  for (const [at, digits] of [
    [10, '22'],
    [20, '45'],
  ] as const) {
    if (leader.startsWith(digits, at)) continue
    const reason = `leader/${at}-${at + 1} is ${quote(leader.slice(at, at + 2))}, which is not the layout that is written`
    context.repair('INVALID_LEADER', reason, `wrote "${digits}"`)
  }
  return `${leader.slice(0, 10)}22${leader.slice(12, 20)}45${leader.slice(22)}`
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
