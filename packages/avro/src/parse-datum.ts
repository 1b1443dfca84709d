import {
  type DecodeContext,
  fromWire,
  MarcError,
  type MarcRecord,
  type Place,
  type RecordData,
} from '@mrrc/core'
import { ByteCursor, checkPartCount, RecordAssembler, reportKeysBeyondWire, wordsOf } from '@mrrc/core/tools'
import type { WriterSchema } from './schema.js'
import { countItems } from './skip-datum.js'

const BLANK = 0x20
/** A datum of no more bytes than this is cheap to build, and is counted afterwards. */
const SURELY_FEW_PARTS = 2 ** 16
const assembler = /* @__PURE__ */ new RecordAssembler()

/** Reads the datum in `bytes[start..end)`, which `skipDatum` has passed. */
export function parseDatum(
  bytes: Uint8Array,
  start: number,
  end: number,
  schema: WriterSchema,
  context: DecodeContext,
): RecordData {
  const usual = schema.isUsual ? parseUsual(new ByteCursor(bytes, start, end)) : undefined
  if (usual) return usual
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
  return fromWire(wire)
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

/** The fast path. Each count that it reads is twice its value; an odd one is negative. */
function parseUsual(cursor: ByteCursor): MarcRecord | undefined {
  const { bytes } = cursor
  const words = wordsOf(bytes)
  if (cursor.varint() !== 48) return undefined
  assembler.begin()
  assembler.leader(words, cursor.at)
  cursor.at += 24
  let fields = cursor.varint()
  if (fields === 0 || fields & 1) return undefined
  for (; fields > 0; fields -= 2) if (!parseField(cursor, words)) return undefined
  return cursor.varint() === 0 ? assembler.finish() : undefined
}

function parseField(cursor: ByteCursor, words: DataView): boolean {
  const { bytes, at } = cursor
  if (bytes[at] !== 6 || bytes[at + 4] !== 2 || bytes[at + 6] !== 2) return false
  cursor.at += 8
  let subfields = cursor.varint()
  if (subfields === 0 || subfields & 1) return false
  const isControl =
    subfields === 2 && bytes[cursor.at] === 0 && bytes[at + 5] === BLANK && bytes[at + 7] === BLANK
  if (isControl) assembler.controlField(words, at + 1)
  else assembler.dataField(words, at + 1, bytes[at + 5]!, bytes[at + 7]!)
  for (; subfields > 0; subfields -= 2) {
    if (bytes[cursor.at++] === 2) assembler.subfield(bytes[cursor.at++]!)
    else if (!isControl) return false
    const length = cursor.varint() >> 1
    assembler.text(words, cursor.at, cursor.at + length)
    cursor.at += length
  }
  return cursor.varint() === 0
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
