import {
  type DecodeContext,
  type Frame,
  fromWire,
  MarcError,
  type Place,
  type RecordData,
  type WireField,
} from '@mrrc/core'
import { checkPartCount, reportKeysBeyondWire } from '@mrrc/core/internal'
import { ByteWriter, decodeUtf8 } from '@mrrc/core/tools'
import type { Decoder } from 'cbor-x/decode-no-eval'
import { Cursor, INDEFINITE } from './cursor.js'
import { ARRAY, BYTES, MAP, SIMPLE, TAG, TEXT, writeHead } from './layout.js'
import loadCborX from './load-cbor-x.cjs'

/** A subfield is a map, two keys and two values. */
const ITEMS_PER_PART = 5

let library: Decoder | undefined

/** Keys that mean something at each level. The rest are reported. */
const KEYS: Record<string, readonly string[]> = {
  record: ['leader', 'fields'],
  fields: ['tag', 'indicator1', 'indicator2', 'subfields', 'control'],
  subfields: ['code', 'value'],
}

/** Reads any well-formed item: other key orders, unknown keys, tags and indefinite lengths. */
export function parseAny({ bytes, start, end }: Frame, context: DecodeContext): RecordData {
  context.tally('plainPath')
  // The splitter's shortcut does not look at depth.
  new Cursor(bytes, start, end).skipItem(context.limits)
  const plain = new ByteWriter(end - start + 16)
  let items = 0
  simplify(new Cursor(bytes, start, end), plain, () =>
    checkPartCount(++items / ITEMS_PER_PART, context.limits),
  )
  library ??= new (loadCborX().Decoder)({ mapsAsObjects: false, useRecords: false })
  let item: unknown
  try {
    item = library.decode(plain.take())
  } catch (error) {
    throw new MarcError('MALFORMED', `expected a CBOR record: ${(error as Error).message}`)
  }
  const wire = toPlain(item, 'record', {}, context)
  reportKeysBeyondWire(wire, context)
  return fromWire(wire, isControl)
}

function isControl({ tag, subfields, control }: WireField & { control?: unknown }): boolean {
  if (typeof control === 'boolean') return control
  const { code } = subfields[0]!
  // An empty code is Avro's form, which no data field can have.
  return code === '' || (code === 'a' && String(tag).startsWith('00'))
}

/**
 * Copies an item into the part of CBOR that cbor-x reads safely. Text becomes bytes, because cbor-x replaces
 * bad UTF-8 and drops U+FEFF in silence. Strings in chunks, which it refuses, are joined. Tags, which would
 * run its extensions, are dropped, and so are the simple values that it takes for references.
 */
function simplify(cursor: Cursor, out: ByteWriter, onItem: () => void): void {
  onItem()
  let start = cursor.at
  for (cursor.readHead(); cursor.major === TAG; cursor.readHead()) start = cursor.at
  const { major, count, bytes } = cursor
  if (major === BYTES || major === TEXT) {
    const chunks = cursor.readChunks()
    out.reserve(8)
    out.length = writeHead(
      out.words,
      out.length,
      BYTES,
      chunks.reduce((size, { length }) => size + length, 0),
    )
    for (const chunk of chunks) out.writeBytes(chunk)
  } else if (major === SIMPLE && (bytes[start]! < 0xf4 || bytes[start] === 0xf8)) {
    out.writeByte(0xf7)
  } else {
    out.writeBytes(bytes.subarray(start, cursor.at))
    if (major !== ARRAY && major !== MAP) return
    if (count !== INDEFINITE)
      for (let left = major === MAP ? count * 2 : count; left > 0; left--) simplify(cursor, out, onItem)
    else {
      while (!cursor.takeBreak()) simplify(cursor, out, onItem)
      out.writeByte(0xff)
    }
  }
}

function toPlain(item: unknown, level: string, place: Place, context: DecodeContext): unknown {
  if (item instanceof Uint8Array) return context.text(item, 0, item.length, place)
  if (Array.isArray(item)) return item.map((each) => toPlain(each, level, place, context))
  if (!(item instanceof Map)) return item

  const entries = new Map<string, unknown>()
  for (const [key, value] of item) {
    // A map whose count is too high takes the fields or records after it for its own keys and values.
    if (key instanceof Map || Array.isArray(key)) {
      const reason =
        'expected text as a key, found a map or an array, which may hold the fields or records that follow'
      throw new MarcError('MALFORMED', reason, place)
    }
    const name = key instanceof Uint8Array ? context.text(key, 0, key.length, place) : String(key)
    if (entries.has(name) && KEYS[level]?.includes(name))
      throw new MarcError('MALFORMED', `a map has the key "${name}" twice`, place)
    entries.set(name, value)
  }
  const plain: Record<string, unknown> = Object.create(null)
  const inner = { ...place }
  for (const name of KEYS[level] ?? []) {
    const value = toPlain(entries.get(name), name, inner, context)
    plain[name] = value
    if (typeof value !== 'string') continue
    if (name === 'tag') inner.tag = value
    if (name === 'code') inner.subfield = value
    if (name === 'value' && place.tag === '001') context.controlNumber ??= value
  }
  for (const [name, value] of entries) if (!(name in plain)) plain[name] = toShown(value)
  return plain
}

/** The value of an unknown key, for a report. It need not be text, so bad UTF-8 is no fault. */
function toShown(item: unknown): unknown {
  if (item instanceof Uint8Array) return decodeUtf8(item, 0, item.length)
  if (Array.isArray(item)) return item.map(toShown)
  if (!(item instanceof Map)) return item
  return Object.fromEntries(
    Array.from(item, ([key, value]) => [key instanceof Uint8Array ? toShown(key) : '', toShown(value)]),
  )
}
