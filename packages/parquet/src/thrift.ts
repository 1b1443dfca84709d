// Thrift's compact protocol, in which Parquet writes its footer. Values that are not understood are kept.
import { MarcError } from '@mrrc/core'
import { ByteCursor, ByteWriter, writeVarint } from '@mrrc/core/tools'

const TRUE = 1
const FALSE = 2
const BYTE = 3
export const I32 = 5
export const I64 = 6
const DOUBLE = 7
export const BINARY = 8
const LIST = 9
const SET = 10
const STRUCT = 12
const UUID = 13
const MOST_DEPTH = 16

export interface List {
  type: number
  items: Value[]
}

/** A struct as its bytes. As objects, the row groups of a large file would take 30 times the memory. */
export type Packed = Uint8Array

export type Value = number | Uint8Array | List | Struct

/** Members by their field number. */
export class Struct extends Map<number, { type: number; value: Value }> {
  #member<Kind>(id: number, ...types: number[]): Kind | undefined {
    const member = this.get(id)
    if (member && !types.includes(member.type)) throw damaged()
    return member?.value as Kind | undefined
  }

  number(id: number): number | undefined {
    return this.#member(id, 4, I32, I64)
  }

  bytes(id: number): Uint8Array | undefined {
    return this.#member(id, BINARY)
  }

  text(id: number): string {
    return new TextDecoder().decode(this.bytes(id))
  }

  struct(id: number): Struct {
    return this.#member<Struct>(id, STRUCT) ?? new Struct()
  }

  structs(id: number): Struct[] {
    return [...this.eachStruct(id)]
  }

  /** Unpacks them one at a time. */
  *eachStruct(id: number): Generator<Struct> {
    const list = this.#member<List>(id, LIST)
    if (list?.items.length && list.type !== STRUCT) throw damaged()
    for (const item of list?.items ?? []) {
      yield item instanceof Uint8Array
        ? readStruct(new ByteCursor(item, 0, item.length), 1)
        : (item as Struct)
    }
  }

  setList(id: number, type: number, items: Value[]): this {
    return this.set(id, { type: LIST, value: { type, items } })
  }

  /** A copy in which some members have new values, or with `undefined` are gone. */
  with(
    changes: Record<
      number,
      number | boolean | string | Uint8Array | Struct | Struct[] | Packed[] | undefined
    >,
  ): Struct {
    const copy = new Struct(this)
    for (const [key, value] of Object.entries(changes)) {
      const id = Number(key)
      if (value === undefined) copy.delete(id)
      else if (typeof value === 'number') copy.set(id, { type: this.get(id)?.type ?? I64, value })
      else if (typeof value === 'boolean') copy.set(id, { type: value ? TRUE : FALSE, value: 0 })
      else if (value instanceof Uint8Array) copy.set(id, { type: BINARY, value })
      else if (typeof value === 'string')
        copy.set(id, { type: BINARY, value: new TextEncoder().encode(value) })
      else
        copy.set(
          id,
          Array.isArray(value)
            ? { type: LIST, value: { type: STRUCT, items: value } }
            : { type: STRUCT, value },
        )
    }
    return copy
  }
}

export function damaged(): MarcError {
  return new MarcError('MALFORMED', 'the footer of the Parquet file is damaged')
}

export function readStruct(cursor: ByteCursor, depth = 0): Struct {
  const struct = new Struct()
  for (let id = 0, head = readByte(cursor); head !== 0; head = readByte(cursor)) {
    const type = head & 15
    id = head >> 4 === 0 ? readInteger(cursor) : id + (head >> 4)
    struct.set(id, { type, value: type === TRUE || type === FALSE ? 0 : readValue(cursor, type, depth) })
  }
  return struct
}

function readValue(cursor: ByteCursor, type: number, depth: number): Value {
  if (depth > MOST_DEPTH || type === 0) throw damaged()
  if (type <= BYTE) return readByte(cursor)
  if (type <= I64) return readInteger(cursor)
  if (type === STRUCT) return readStruct(cursor, depth + 1)
  if (type === LIST || type === SET) {
    const head = readByte(cursor)
    const length = head >> 4 === 15 ? readLength(cursor) : head >> 4
    return { type: head & 15, items: Array.from({ length }, () => readItem(cursor, head & 15, depth)) }
  }
  const length = type === BINARY ? readLength(cursor) : type === DOUBLE ? 8 : type === UUID ? 16 : Infinity
  if (cursor.at + length > cursor.end) throw damaged()
  cursor.at += length
  return new Uint8Array(cursor.bytes.subarray(cursor.at - length, cursor.at))
}

function readItem(cursor: ByteCursor, type: number, depth: number): Value {
  const start = cursor.at
  const item = readValue(cursor, type, depth + 1)
  return depth === 0 && type === STRUCT ? cursor.bytes.subarray(start, cursor.at) : item
}

function readByte(cursor: ByteCursor): number {
  if (cursor.at >= cursor.end) throw damaged()
  return cursor.bytes[cursor.at++]!
}

function readLength(cursor: ByteCursor): number {
  const length = cursor.varint()
  if (length < 0 || length > cursor.end - cursor.at) throw damaged()
  return length
}

function readInteger(cursor: ByteCursor): number {
  const zigzag = cursor.varint()
  if (zigzag < 0 || zigzag === Infinity) throw damaged()
  return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2
}

export function pack(struct: Struct): Packed {
  const out = new ByteWriter()
  writeStruct(struct, out)
  return out.take()
}

export function writeStruct(struct: Struct, out: ByteWriter): void {
  let last = 0
  for (const [id, { type, value }] of [...struct].sort(([left], [right]) => left - right)) {
    const isNear = id > last && id - last < 16
    out.writeByte(isNear ? ((id - last) << 4) | type : type)
    if (!isNear) writeValue(id, I64, out)
    if (type !== TRUE && type !== FALSE) writeValue(value, type, out)
    last = id
  }
  out.writeByte(0)
}

function writeValue(value: Value, type: number, out: ByteWriter): void {
  if (value instanceof Struct) writeStruct(value, out)
  else if (typeof value === 'number') {
    if (type <= BYTE) out.writeByte(value)
    else writeUnsigned(value < 0 ? -2 * value - 1 : 2 * value, out)
  } else if (value instanceof Uint8Array) {
    if (type === BINARY) writeUnsigned(value.length, out)
    out.writeBytes(value)
  } else {
    const { length } = value.items
    out.writeByte((Math.min(length, 15) << 4) | value.type)
    if (length >= 15) writeUnsigned(length, out)
    for (const item of value.items) writeValue(item, value.type, out)
  }
}

export function writeUnsigned(value: number, out: ByteWriter): void {
  out.reserve(11)
  out.length = writeVarint(out.bytes, out.length, value)
}
