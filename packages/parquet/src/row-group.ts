// A row group of the long layout. parquet-wasm hashes every row of every column, though most columns only
// repeat a few short values. So it gets the text alone, and compresses the pages of the others.
import { type CompactColumn, streamOf, streamOfCells } from '@mrrc/arrow/tools'
import { ByteCursor, ByteWriter } from '@mrrc/core/tools'
import {
  CHUNK,
  FILE,
  footerOf,
  GROUP,
  MAGIC,
  META,
  moveChunk,
  rangeOf,
  STATISTICS,
  writeFooter,
} from './footer.js'
import { type Pages, pagesOf, sum } from './pages.js'
import { BINARY, I32, I64, readStruct, Struct, writeStruct } from './thrift.js'

/** Makes a Parquet file of one row group from an IPC stream. With `isPlain`, values are stored as they are. */
export type ToParquet = (stream: Uint8Array, isPlain?: boolean) => Uint8Array

// From parquet.thrift.
const TYPE = { int32: 1, byteArray: 6 } as const
const ENCODING = { plain: 0, rle: 3, dictionary: 8 } as const
const PAGE_TYPE = { data: 0, dictionary: 2 } as const
const PAGE = { type: 1, expandedSize: 2, size: 3, data: 5, dictionary: 7 } as const
const PAGE_DETAIL = { count: 1, encoding: 2, definitionEncoding: 3, repetitionEncoding: 4 } as const
const PAGE_COUNT = { type: 1, encoding: 2, count: 3 } as const
const SIZES = { textBytes: 1, definitionLevels: 3 } as const

interface Compressed {
  bytes: Uint8Array
  codec: number
}

/** A file whose footer has nothing but the row group. */
export function writeRowGroup(
  columns: CompactColumn[],
  toParquet: ToParquet,
  isCompressed: boolean,
): Uint8Array {
  const paged = columns.map((column) =>
    column.field.name === 'subfield_value' ? undefined : pagesOf(column, isCompressed),
  )
  const contents = paged.flatMap((pages) => (pages ? [pages.dictionary, pages.data] : []))
  const compressed = compress(
    contents.filter(({ length }) => length > 0),
    toParquet,
  )
  const out = new ByteWriter()
  out.writeText(MAGIC)
  const chunks = columns.map((column, index) => {
    const pages = paged[index]
    return pages ? writeChunk(column, pages, compressed, out) : writeText(column, toParquet, out)
  })
  const metas = chunks.map((chunk) => chunk.struct(CHUNK.meta))
  const group = new Struct().with({
    [GROUP.columns]: chunks,
    [GROUP.expandedSize]: sum(metas.map((meta) => meta.number(META.expandedSize)!)),
    [GROUP.rows]: metas[0]!.number(META.count),
    [GROUP.size]: out.length - MAGIC.length,
  })
  writeFooter(new Struct().with({ [FILE.rowGroups]: [group] }), out)
  return out.take()
}

function chunksOf(file: Uint8Array): Struct[] {
  return footerOf(file).structs(FILE.rowGroups)[0]!.structs(GROUP.columns)
}

/** The library's codecs are reached through a column of one fixed-size value, whose page is just that value. */
function compress(contents: Uint8Array[], toParquet: ToParquet): Map<Uint8Array, Compressed> {
  if (contents.length === 0) return new Map()
  const file = toParquet(streamOfCells(contents), true)
  return new Map(
    chunksOf(file).map((chunk, index) => {
      const page = new ByteCursor(file, ...rangeOf(chunk))
      readStruct(page)
      const codec = chunk.struct(CHUNK.meta).number(META.codec)!
      return [contents[index]!, { bytes: file.subarray(page.at, page.end), codec }]
    }),
  )
}

function writeText({ field, data }: CompactColumn, toParquet: ToParquet, out: ByteWriter): Struct {
  const file = toParquet(streamOf([field], [data]))
  const chunk = chunksOf(file)[0]!
  const moved = moveChunk(chunk, out.length)
  out.writeBytes(file.subarray(...rangeOf(chunk)))
  return moved
}

function writeChunk(
  { field }: CompactColumn,
  pages: Pages,
  compressed: Map<Uint8Array, Compressed>,
  out: ByteWriter,
): Struct {
  const { rows, nulls, entryCount, textBytes } = pages
  const start = out.length
  const pageCounts: Struct[] = []
  let saved = 0
  const writePage = (kind: keyof typeof PAGE_TYPE, count: number, encoding: number): void => {
    const { bytes } = compressed.get(pages[kind])!
    const type = PAGE_TYPE[kind]
    const levels = kind === 'data' ? ENCODING.rle : undefined
    const detail = int32s({
      [PAGE_DETAIL.count]: count,
      [PAGE_DETAIL.encoding]: encoding,
      [PAGE_DETAIL.definitionEncoding]: levels,
      [PAGE_DETAIL.repetitionEncoding]: levels,
    })
    const header = int32s({
      [PAGE.type]: type,
      [PAGE.expandedSize]: pages[kind].length,
      [PAGE.size]: bytes.length,
    })
    writeStruct(header.with({ [PAGE[kind]]: detail }), out)
    out.writeBytes(bytes)
    saved += pages[kind].length - bytes.length
    pageCounts.push(
      int32s({ [PAGE_COUNT.type]: type, [PAGE_COUNT.encoding]: encoding, [PAGE_COUNT.count]: 1 }),
    )
  }
  const hasValues = entryCount > 0
  if (hasValues) writePage('dictionary', entryCount, ENCODING.plain)
  const dataOffset = out.length
  writePage('data', rows, hasValues ? ENCODING.dictionary : ENCODING.plain)

  const sizes = new Struct().with({ [SIZES.textBytes]: textBytes })
  if (field.nullable) sizes.setList(SIZES.definitionLevels, I64, [nulls, rows - nulls])
  const meta = int32s({
    [META.type]: textBytes === undefined ? TYPE.int32 : TYPE.byteArray,
    [META.codec]: compressed.get(pages.data)!.codec,
  })
    .setList(META.encodings, I32, [ENCODING.plain, ENCODING.rle, ...(hasValues ? [ENCODING.dictionary] : [])])
    .setList(META.path, BINARY, [new TextEncoder().encode(field.name)])
    .with({
      [META.count]: rows,
      [META.expandedSize]: out.length - start + saved,
      [META.size]: out.length - start,
      [META.dataOffset]: dataOffset,
      [META.dictionaryOffset]: hasValues ? start : undefined,
      [META.statistics]: statisticsOf(pages),
      [META.pageCounts]: pageCounts,
      [META.sizes]: sizes.size > 0 ? sizes : undefined,
    })
  return new Struct().with({ [CHUNK.offset]: 0, [CHUNK.meta]: meta })
}

function statisticsOf({ nulls, bounds: [min, max] }: Pages): Struct {
  return new Struct().with({
    [STATISTICS.nulls]: nulls,
    [STATISTICS.max]: max,
    [STATISTICS.min]: min,
    [STATISTICS.isMaxExact]: max !== undefined,
    [STATISTICS.isMinExact]: min !== undefined,
  })
}

function int32s(members: Record<number, number | undefined>): Struct {
  const struct = new Struct()
  for (const [id, value] of Object.entries(members))
    if (value !== undefined) struct.set(Number(id), { type: I32, value })
  return struct
}
