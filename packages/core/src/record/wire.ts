import type { Context } from '../context/context.js'
import type { Place } from '../errors.js'
import { type Field, isDataField, type RecordData, type Subfield } from './field.js'
import { reportUnreadKeys, type UnreadKey } from './unread-keys.js'

/** The shape that Avro, Protobuf and CBOR share, in which every field has indicators and subfields. */
export interface WireRecord {
  leader: string
  fields: WireField[]
}

export interface WireField {
  tag: string
  indicator1: string
  indicator2: string
  subfields: Subfield[]
}

/** A control field becomes one subfield with an empty code, between two of `controlIndicator`. */
export function toWire(record: RecordData, controlIndicator: '' | ' ' = ' '): WireRecord {
  const fields = record.fields.map((field): WireField => {
    const { tag } = field
    if (isDataField(field))
      return { tag, indicator1: field.ind1, indicator2: field.ind2, subfields: field.subfields }
    const subfields = [{ code: '', value: field.value }]
    return { tag, indicator1: controlIndicator, indicator2: controlIndicator, subfields }
  })
  return { leader: record.leader, fields }
}

/**
 * The reverse of `toWire`. What does not fit the shape is passed on for `checkRecord` to name.
 * `isControl` is asked about each field that has one subfield and blank or empty indicators.
 */
export function fromWire(
  wire: unknown,
  isControl: (field: WireField) => boolean = (field) => field.subfields[0]!.code === '',
): RecordData {
  if (!isMap(wire)) return wire as RecordData
  const { leader, fields } = wire as WireRecord
  if (!Array.isArray(fields)) return { leader, fields }
  return {
    leader,
    fields: fields.map((field) => (isMap(field) ? fieldFromWire(field, isControl) : (field as never))),
  }
}

function fieldFromWire(field: WireField, isControl: (field: WireField) => boolean): Field {
  const { tag, indicator1: ind1, indicator2: ind2, subfields } = field
  if (!Array.isArray(subfields)) return { tag, ind1, ind2, subfields: subfields ?? null }
  const [only] = subfields
  if (subfields.length === 1 && isMap(only) && isBlank(ind1) && isBlank(ind2) && isControl(field)) {
    return { tag, value: only!.value }
  }
  // Copied, to shed unknown keys and the classes of the library that decoded them.
  const plain = subfields.map((subfield) =>
    isMap(subfield) ? { code: subfield.code, value: subfield.value } : subfield,
  )
  return { tag, ind1, ind2, subfields: plain }
}

/** Reports the keys that `fromWire` sheds. */
export function reportKeysBeyondWire(wire: unknown, context: Context): void {
  if (!isMap(wire)) return
  const unread: UnreadKey[] = []
  const collect = (map: object, known: string[], place?: Place): void => {
    for (const [key, value] of Object.entries(map))
      if (!known.includes(key)) unread.push({ key, value, place })
  }
  const mapsIn = <Item>(list: Item[]): Item[] => (Array.isArray(list) ? list.filter(isMap) : [])
  const textOf = (name: unknown): string => (typeof name === 'string' ? name : '')
  collect(wire as WireRecord, ['leader', 'fields'])
  for (const field of mapsIn((wire as WireRecord).fields)) {
    const tag = textOf(field.tag)
    // CBOR marks with `control` a field that its tag would misplace.
    const mark = 'control' in field && typeof field.control === 'boolean' ? ['control'] : []
    collect(field, ['tag', 'indicator1', 'indicator2', 'subfields', ...mark], { tag })
    for (const subfield of mapsIn(field.subfields))
      collect(subfield, ['code', 'value'], { tag, subfield: textOf(subfield.code) })
  }
  reportUnreadKeys(unread, context)
}

function isMap(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isBlank(indicator: string | undefined): boolean {
  return !indicator || indicator === ' '
}
