import {
  type DecodeContext,
  type Frame,
  fromWire,
  MarcError,
  type Place,
  type RecordData,
  type WireField,
} from '@mrrc/core'
import { checkPartCount } from '@mrrc/core/internal'
import { CODE, DELIMITED, FIELDS, INDICATOR1, INDICATOR2, LEADER, SUBFIELDS, TAG, VALUE } from './layout.js'
import loadProtobufJs from './load-protobufjs.cjs'

/** The content of each occurrence of the known fields, by key. */
type Members = Map<number, Uint8Array[]>

/** A field is a message with a tag and two indicators. */
const VALUES_PER_PART = 4

/** Reads any MarcRecord message: its fields in any order, and unknown ones among them. */
export function parseAny({ bytes, start, end }: Frame, context: DecodeContext): RecordData {
  context.tally('plainPath')
  let values = 0
  const onValue = (): void => checkPartCount(++values / VALUES_PER_PART, context.limits)
  const text = (members: Members, key: number, place: Place): string => {
    const values = members.get(key)!
    if (values.length > 1) {
      const reason = `field ${key >> 3} of a message has ${values.length} values, as when messages are joined`
      context.warn('MALFORMED', `${reason}; kept the last`, place)
    }
    const value = values.at(-1)
    return value ? context.text(value, 0, value.length, place) : ''
  }
  const reportUnknown = (numbers: Set<number>, message: string, place: Place): void => {
    if (numbers.size === 0) return
    const list = [...numbers].slice(0, 5).join(', ')
    context.warn(
      'MALFORMED',
      `${message} has numbers that marc.proto lacks (${list}); left their values out`,
      place,
    )
  }
  const readField = (message: Uint8Array): WireField => {
    const unknown = new Set<number>()
    const field = readMembers(message, [TAG, INDICATOR1, INDICATOR2, SUBFIELDS], unknown, onValue)
    const tag = text(field, TAG, {})
    const subfields = field.get(SUBFIELDS)!.map((each) => {
      const subfield = readMembers(each, [CODE, VALUE], unknown, onValue)
      const code = text(subfield, CODE, { tag })
      return { code, value: text(subfield, VALUE, { tag, subfield: code || undefined }) }
    })
    reportUnknown(unknown, 'a field or its subfield', { tag })
    if (tag === '001') context.controlNumber ??= subfields[0]?.value
    return {
      tag,
      indicator1: text(field, INDICATOR1, { tag }),
      indicator2: text(field, INDICATOR2, { tag }),
      subfields,
    }
  }
  const unknown = new Set<number>()
  const record = readMembers(bytes.subarray(start, end), [LEADER, FIELDS], unknown, onValue)
  reportUnknown(unknown, 'the record', {})
  return fromWire({ fields: record.get(FIELDS)!.map(readField), leader: text(record, LEADER, {}) })
}

/** The numbers of any other fields go into `unknown`. */
function readMembers(
  message: Uint8Array,
  keys: number[],
  unknown: Set<number>,
  onValue: () => void,
): Members {
  const members: Members = new Map(keys.map((key) => [key, []]))
  const reader = loadProtobufJs().Reader.create(message)
  try {
    while (reader.pos < reader.len) {
      onValue()
      const key = reader.tag()
      if (members.has(key)) members.get(key)!.push(reader.bytes())
      else if (members.has((key & ~7) | DELIMITED))
        throw new Error(`field ${key >>> 3} has wire type ${key & 7}`)
      else {
        reader.skipType(key & 7, 0, key >>> 3)
        unknown.add(key >>> 3)
      }
    }
  } catch (error) {
    if (error instanceof MarcError) throw error
    throw new MarcError('MALFORMED', `expected a message of marc.proto: ${(error as Error).message}`)
  }
  return members
}
