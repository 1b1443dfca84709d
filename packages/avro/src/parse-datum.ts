import { type DecodeContext, fromWire, MarcError, type Place, type RecordData } from '@mrrc/core'
import { checkPartCount, reportKeysBeyondWire } from '@mrrc/core/internal'
import { ByteCursor } from '@mrrc/core/tools'
import { takeCborControlFields } from './control-fields.js'
import { parseByLayout } from './parse-by-layout.js'
import { parseUsual } from './parse-usual.js'
import type { WriterSchema } from './schema.js'
import { countItems } from './skip-datum.js'

/** A datum of no more bytes than this is cheap to build, and is counted afterwards. */
const SURELY_FEW_PARTS = 2 ** 16

/** Reads the datum in `bytes[start..end)`, which `skipDatum` has passed. `isOwn` if this package is known to have written it. */
export function parseDatum(
  bytes: Uint8Array,
  start: number,
  end: number,
  schema: WriterSchema,
  context: DecodeContext,
  isOwn = false,
): RecordData {
  const usual =
    (schema.isUsual && parseUsual(new ByteCursor(bytes, start, end), isOwn)) ||
    (schema.layout && parseByLayout(new ByteCursor(bytes, start, end), schema.layout))
  if (usual) return usual
  context.tally('plainPath')
  if (end - start > SURELY_FEW_PARTS)
    checkPartCount(countItems(new ByteCursor(bytes, start, end), schema, context.limits), context.limits)
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset + start, end - start)
  let datum: unknown
  try {
    datum = schema.resolve(buffer)
  } catch (error) {
    throw new MarcError('MALFORMED', `the record does not fit its Avro schema: ${(error as Error).message}`)
  }
  const wire = decodeStrings(datum, {}, context)
  if (schema.hasExtras) reportExtras(buffer, schema, context)
  return isOwn ? fromWire(wire) : takeCborControlFields(fromWire(wire), context)
}

/** Reads the datum again as it was written, since an added value that is null loses nothing. */
function reportExtras(datum: Buffer, { type }: WriterSchema, context: DecodeContext): void {
  let written: unknown
  try {
    written = type.fromBuffer(datum)
  } catch (error) {
    // Such as a long that no JavaScript number holds.
    context.warn('MALFORMED', `left out the values that marc.avsc lacks, unread: ${(error as Error).message}`)
    return
  }
  reportKeysBeyondWire(written, context)
}

function decodeStrings(value: unknown, place: Place, context: DecodeContext): unknown {
  if (value instanceof Uint8Array) return context.text(value, 0, value.length, place)
  if (Array.isArray(value)) return value.map((item) => decodeStrings(item, place, context))
  if (typeof value !== 'object' || value === null) return value
  const plain: Record<string, unknown> = {}
  const inner = { ...place }
  for (const [name, member] of Object.entries(value)) {
    const decoded = decodeStrings(member, inner, context)
    plain[name] = decoded
    if (typeof decoded !== 'string' || decoded === '') continue
    if (name === 'tag') inner.tag = decoded
    if (name === 'code') inner.subfield = decoded
    if (name === 'value' && place.tag === '001') context.controlNumber ??= decoded
  }
  return plain
}
