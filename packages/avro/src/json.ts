// Avro's JSON encoding (Avro 1.12, "JSON Encoding").
import { type DecodeContext, type Frame, fromWire, MarcError, type RecordData, toWire } from '@mrrc/core'
import { isObject, reportKeysBeyondWire } from '@mrrc/core/internal'
import type { ByteWriter } from '@mrrc/core/tools'
import { takeCborControlFields } from './control-fields.js'
import { RECORD, type Shape } from './schema.js'

/** marc.avsc has no unions or bytes, so this is plain JSON. */
export function writeJson(record: RecordData, out: ByteWriter): void {
  out.writeText(JSON.stringify(toWire(record)))
}

export function parseJson({ bytes, start, end }: Frame, context: DecodeContext): RecordData {
  const text = context.text(bytes, start, end)
  let datum: unknown
  try {
    datum = JSON.parse(text)
  } catch (error) {
    throw new MarcError('MALFORMED', `expected JSON: ${(error as Error).message}`)
  }
  const wire = withoutUnions(datum, RECORD)
  reportKeysBeyondWire(wire, context)
  return takeCborControlFields(fromWire(wire), context)
}

/** Where the writer's schema made a value nullable, it lies in an object whose one key names its type. */
function withoutUnions(datum: unknown, shape: Shape): unknown {
  if (!isObject(datum)) return datum
  const [first, second] = Object.keys(datum)
  const inside = first === undefined || second !== undefined || first in shape ? undefined : datum[first]
  const record = isObject(inside) ? inside : datum
  for (const name in shape) {
    const inner = shape[name]
    const value = branchOf(record[name], inner ? 'array' : 'string')
    record[name] = inner && Array.isArray(value) ? value.map((item) => withoutUnions(item, inner)) : value
  }
  return record
}

function branchOf(value: unknown, type: string): unknown {
  return isObject(value) && type in value && Object.keys(value).length === 1 ? value[type] : value
}
