// A Parquet file is "PAR1", column chunks, and a footer that says where they are. Rewriting the footer lets
// parquet-wasm's synchronous functions work on one row group at a time: its streaming ones hang on a corrupt
// page, and finish a valid file when their source fails.
import { MarcError, type RandomAccess } from '@mrrc/core'
import { ByteCursor, type ByteWriter, decodeLatin1 } from '@mrrc/core/tools'
import { damaged, readStruct, Struct, writeStruct } from './thrift.js'

export const MAGIC = 'PAR1'
const TAIL_LENGTH = 8

// Field numbers, from parquet.thrift.
export const FILE = { schema: 2, rows: 3, rowGroups: 4, keyValues: 5, columnOrders: 7 } as const
export const ELEMENT = { name: 4, childCount: 5 } as const
export const GROUP = {
  columns: 1,
  expandedSize: 2,
  rows: 3,
  sorting: 4,
  offset: 5,
  size: 6,
  ordinal: 7,
} as const
export const CHUNK = { offset: 2, meta: 3 } as const
export const META = {
  type: 1,
  encodings: 2,
  path: 3,
  codec: 4,
  count: 5,
  expandedSize: 6,
  size: 7,
  keyValues: 8,
  dataOffset: 9,
  indexOffset: 10,
  dictionaryOffset: 11,
  statistics: 12,
  pageCounts: 13,
  bloomOffset: 14,
  bloomLength: 15,
  sizes: 16,
} as const
export const STATISTICS = { nulls: 3, max: 5, min: 6, isMaxExact: 7, isMinExact: 8 } as const
const PAIR = { key: 1, value: 2 } as const

export async function readFooter(file: RandomAccess, maxBytes: number): Promise<Struct> {
  const head = await file.read(0, Math.min(file.size, MAGIC.length))
  if (!MAGIC.startsWith(decodeLatin1(head, 0, head.length)))
    throw new MarcError('WRONG_FORMAT', 'not Parquet: expected it to start with "PAR1"')
  const tail = await file.read(Math.max(0, file.size - TAIL_LENGTH), file.size)
  if (file.size < MAGIC.length + TAIL_LENGTH || decodeLatin1(tail, 4, tail.length) !== MAGIC) {
    throw new MarcError('TRUNCATED', 'the Parquet file has no footer; it was probably cut short')
  }
  const length = footerLength(tail)
  if (length > file.size - TAIL_LENGTH) throw damaged()
  if (length > maxBytes)
    throw new MarcError('LIMIT_EXCEEDED', `the footer is larger than maxBlockBytes (${maxBytes})`)
  const bytes = await file.read(file.size - TAIL_LENGTH - length, file.size - TAIL_LENGTH)
  return readStruct(new ByteCursor(bytes, 0, bytes.length))
}

/** The footer of a whole file that has just been written. */
export function footerOf(file: Uint8Array): Struct {
  const end = file.length - TAIL_LENGTH
  return readStruct(new ByteCursor(file, end - footerLength(file.subarray(end)), end))
}

function footerLength(tail: Uint8Array): number {
  return new DataView(tail.buffer, tail.byteOffset).getUint32(0, true)
}

export function writeFooter(footer: Struct, out: ByteWriter): void {
  const start = out.length
  writeStruct(footer, out)
  out.writeBytes(new Uint8Array(Uint32Array.of(out.length - start).buffer))
  out.writeText(MAGIC)
}

export function rangeOf(chunk: Struct): [start: number, end: number] {
  const meta = chunk.struct(CHUNK.meta)
  // Some writers give 0 for a dictionary that is not there.
  const start = Math.min(meta.number(META.dictionaryOffset) || Infinity, meta.number(META.dataOffset) ?? -1)
  return [start, start + (meta.number(META.size) ?? -1)]
}

/** Describes a chunk as starting at `position`. Its page index and bloom filter stay behind. */
export function moveChunk(chunk: Struct, position: number, keyValues?: Struct[]): Struct {
  const meta = chunk.struct(CHUNK.meta)
  const shift = position - rangeOf(chunk)[0]
  const dictionary = meta.number(META.dictionaryOffset)
  const moved = meta.with({
    [META.dataOffset]: meta.number(META.dataOffset)! + shift,
    [META.dictionaryOffset]: dictionary ? dictionary + shift : undefined,
    [META.indexOffset]: undefined,
    [META.bloomOffset]: undefined,
    [META.bloomLength]: undefined,
    [META.keyValues]: keyValues,
  })
  return new Struct().with({ [CHUNK.offset]: 0, [CHUNK.meta]: moved })
}

export function keyValue(key: string, value: string): Struct {
  return new Struct().with({ [PAIR.key]: key, [PAIR.value]: value })
}

export function findValue(pairs: Struct[], key: string): string | undefined {
  return pairs.find((pair) => pair.text(PAIR.key) === key)?.text(PAIR.value)
}
