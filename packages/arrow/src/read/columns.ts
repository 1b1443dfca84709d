// Brings the many ways to store a column to one, and checks each buffer, which apache-arrow does not.
import { MarcError } from '@mrrc/core'
import { ByteWriter } from '@mrrc/core/tools'
import { type Data, DataType, Precision, type Vector } from 'apache-arrow'

export const NULL = -1

/** Row `i` is `bytes[starts[i]..ends[i])`, or null where `starts[i]` is NULL. */
export interface TextColumn {
  bytes: Uint8Array
  words: DataView
  starts: Int32Array
  ends: Int32Array
}

/** Row `i` has the items from `starts[i]` to `ends[i]` of the structs in `items`. */
export interface ListColumn {
  starts: Int32Array
  ends: Int32Array
  items: Data
}

const VIEW_LENGTH = 16
const LONGEST_INLINE = 12
const dictionaries = new WeakMap<Vector, TextColumn>()

function damaged(name: string): MarcError {
  return new MarcError('MALFORMED', `the column ${name} is damaged: it points outside its buffers`)
}

function wrongType(name: string, expected: string, { type }: Data): MarcError {
  return new MarcError(
    'WRONG_FORMAT',
    `expected ${expected} in the column ${name}, found ${String(type).slice(0, 80)}`,
  )
}

/** Puts NULL in the rows that the column's bitmap marks. */
export function markNulls(data: Data, rows: Int32Array | Float64Array, name: string): void {
  const { nullBitmap, offset } = data
  if (!nullBitmap || nullBitmap.length === 0) return
  if (nullBitmap.length * 8 < offset + rows.length) throw damaged(name)
  for (let index = offset >> 3; index * 8 < offset + rows.length; index++) {
    for (let nulls = ~nullBitmap[index]! & 0xff; nulls !== 0; nulls &= nulls - 1) {
      const row = index * 8 + 31 - Math.clz32(nulls & -nulls) - offset
      if (row >= 0 && row < rows.length) rows[row] = NULL
    }
  }
}

/** Whole numbers from 0, or NULL. pandas turns a column of them that has nulls into floats. */
export function numberColumn(data: Data, length: number, name: string): Float64Array {
  const { type } = data
  if (DataType.isNull(type)) return new Float64Array(length).fill(NULL)
  if (!DataType.isInt(type) && !(DataType.isFloat(type) && type.precision !== Precision.HALF))
    throw wrongType(name, 'whole numbers', data)
  const values: ArrayLike<number | bigint> = data.values
  if (data.length < length || values.length < length) throw damaged(name)
  const numbers = new Float64Array(length)
  let isSound = true
  if (values instanceof Uint32Array) numbers.set(values.subarray(0, length))
  else
    for (let row = 0; row < length; row++) {
      const value = Number(values[row])
      numbers[row] = Number.isNaN(value) ? NULL : value >= 0 && Number.isSafeInteger(value) ? value : Infinity
      if (numbers[row] === Infinity) isSound = false
    }
  markNulls(data, numbers, name)
  if (!isSound && numbers.includes(Infinity))
    throw new MarcError('MALFORMED', `expected whole numbers from 0 in the column ${name}`)
  return numbers
}

export function textColumn(data: Data, length: number, name: string): TextColumn {
  const { type } = data
  if (DataType.isNull(type))
    return columnOf(new Uint8Array(0), new Int32Array(length).fill(NULL), new Int32Array(length))
  if (data.length < length) throw damaged(name)
  if (DataType.isDictionary(type)) return lookUp(data, length, name)
  const isView = DataType.isUtf8View(type) || DataType.isBinaryView(type)
  const hasOffsets =
    DataType.isUtf8(type) ||
    DataType.isLargeUtf8(type) ||
    DataType.isBinary(type) ||
    DataType.isLargeBinary(type)
  if (!isView && !hasOffsets) throw wrongType(name, 'text', data)
  if (isView) return readViews(data, length, name)
  const { starts, ends } = readOffsets(data, length, data.values.length, name)
  return columnOf(data.values, starts, ends)
}

export function listColumn(data: Data, length: number, name: string): ListColumn {
  const [items] = data.children
  const isList = DataType.isList(data.type) || DataType.isLargeList(data.type)
  if (!isList || !items || !DataType.isStruct(items.type)) throw wrongType(name, 'a list of structs', data)
  const backed = Math.max(...items.children.map((child) => (child.valueOffsets ?? child.values)?.length ?? 0))
  if (items.length < 0 || items.length > backed) throw damaged(name)
  return { ...readOffsets(data, length, items.length, name), items }
}

function columnOf(bytes: Uint8Array, starts: Int32Array, ends: Int32Array): TextColumn {
  return { bytes, words: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), starts, ends }
}

function readOffsets(
  data: Data,
  length: number,
  limit: number,
  name: string,
): { starts: Int32Array; ends: Int32Array } {
  const stored: Int32Array | BigInt64Array = data.valueOffsets
  if (length > 0 && stored.length <= length) throw damaged(name)
  const offsets =
    stored instanceof Int32Array
      ? stored
      : Int32Array.from(stored.subarray(0, length + 1), (offset) => Math.min(Number(offset), limit + 1))
  for (let row = 0; row < length; row++) if (offsets[row]! > offsets[row + 1]!) throw damaged(name)
  if (length > 0 && (offsets[0]! < 0 || offsets[length]! > limit)) throw damaged(name)
  const starts = offsets.slice(0, length)
  markNulls(data, starts, name)
  return { starts, ends: offsets.subarray(1, length + 1) }
}

/** A view holds short text itself, and points into one of several buffers for longer text. */
function readViews(data: Data, length: number, name: string): TextColumn {
  const views: Uint8Array = data.values
  if (views.length < length * VIEW_LENGTH) throw damaged(name)
  const buffers = [views.subarray(0, length * VIEW_LENGTH), ...data.variadicBuffers]
  const { joined, origins } = join(buffers)
  const column = columnOf(joined, new Int32Array(length), new Int32Array(length))
  const { words, starts, ends } = column
  markNulls(data, starts, name)
  for (let row = 0, at = 0; row < length; row++, at += VIEW_LENGTH) {
    if (starts[row] === NULL) continue
    const size = words.getUint32(at, true)
    const buffer = size > LONGEST_INLINE ? words.getUint32(at + 8, true) + 1 : 0
    const offset = size > LONGEST_INLINE ? words.getUint32(at + 12, true) : at + 4
    if (offset + size > (buffers[buffer]?.length ?? -1)) throw damaged(name)
    starts[row] = origins[buffer]! + offset
    ends[row] = starts[row]! + size
  }
  return column
}

function join(buffers: readonly Uint8Array[]): { joined: Uint8Array; origins: number[] } {
  const out = new ByteWriter(buffers.reduce((size, { length }) => size + length, 0))
  const origins = buffers.map((buffer) => {
    out.writeBytes(buffer)
    return out.length - buffer.length
  })
  return { joined: out.bytes, origins }
}

function lookUp(data: Data, length: number, name: string): TextColumn {
  const keys: ArrayLike<number | bigint> = data.values
  if (keys.length < length || !data.dictionary) throw damaged(name)
  const dictionary = dictionaryColumn(data.dictionary, name)
  const starts = new Int32Array(length)
  const ends = new Int32Array(length)
  markNulls(data, starts, name)
  const column = { bytes: dictionary.bytes, words: dictionary.words, starts, ends }
  if (!copyEntries(dictionary, keys, column)) throw damaged(name)
  return column
}

/** False if a key has no entry. */
function copyEntries(
  { starts: entryStarts, ends: entryEnds }: TextColumn,
  keys: ArrayLike<number | bigint>,
  { starts, ends }: TextColumn,
): boolean {
  for (let row = 0; row < starts.length; row++) {
    if (starts[row] === NULL) continue
    const stored = keys[row]!
    const key = typeof stored === 'number' ? stored : Number(stored)
    if (key < 0 || key >= entryStarts.length) return false
    starts[row] = entryStarts[key]!
    ends[row] = entryEnds[key]!
  }
  return true
}

function dictionaryColumn(dictionary: Vector, name: string): TextColumn {
  if (dictionaries.has(dictionary)) return dictionaries.get(dictionary)!
  const parts = dictionary.data.map((data) =>
    textColumn(data, DataType.isNull(data.type) ? Math.min(1, data.length) : data.length, name),
  )
  const { joined, origins } = join(parts.map(({ bytes }) => bytes))
  const gather = (side: 'starts' | 'ends'): Int32Array =>
    Int32Array.from(
      parts.flatMap((part, index) =>
        Array.from(part[side], (at) => (at === NULL ? NULL : at + origins[index]!)),
      ),
    )
  dictionaries.set(dictionary, columnOf(joined, gather('starts'), gather('ends')))
  return dictionaries.get(dictionary)!
}
