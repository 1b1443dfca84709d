import type { TableReadOptions } from '@mrrc/arrow'
import {
  createDataSetDecoder,
  outOfOrder,
  parseTableFrame,
  type Rebuild,
  readIpcBatches,
  tableFrames,
} from '@mrrc/arrow/tools'
import {
  type AsyncDecoder,
  type AsyncInput,
  type DecodeContext,
  type Limits,
  MarcError,
  type RandomAccess,
} from '@mrrc/core'
import type { TableFormat } from '@mrrc/core/internal'
import { ByteWriter } from '@mrrc/core/tools'
import { CHECKSUM_KEY, checksumOf } from './checksum.js'
import {
  CHUNK,
  FILE,
  findValue,
  GROUP,
  MAGIC,
  META,
  moveChunk,
  rangeOf,
  readFooter,
  STATISTICS,
  writeFooter,
} from './footer.js'
import { type Library, loadLibrary } from './library.js'
import { type Projection, project } from './projection.js'
import { schemaHint } from './schema-hint.js'
import { damaged, type Struct } from './thrift.js'

type SchemaAndBatch = ReturnType<typeof readIpcBatches>[number]

/** How much of a row group is expanded at a time. A row of the nested layout is a whole record. */
const SLICE_ROWS = { long: 3 * 2 ** 16, nested: 2 ** 11 }
/** Each expansion passes over all the rows before it, so a large group is taken several slices at a time. */
const STORED_PER_SLICE = 2 ** 23
const MOST_SLICES = 12
/** Pages are expanded one by one, so a group may outgrow maxBlockBytes if it shrank no more than records do. */
const MOST_INFLATION = 30

export function createDecoder(context: DecodeContext, options: TableReadOptions): AsyncDecoder<Rebuild> {
  return {
    frames: (input) => tableFrames(readBatches(input, context.limits, options), context, options),
    parse: parseTableFrame,
  }
}

export const table: TableFormat = {
  batches: (input, { limits }, options, given) => readBatches(input, limits, options, given),
  decoder: createDataSetDecoder,
}

async function* readBatches(
  input: AsyncInput,
  limits: Limits,
  { sort, onRecordId }: TableReadOptions,
  given: string[] = [],
): AsyncGenerator<SchemaAndBatch> {
  const file = await input.randomAccess()
  const footer = await readFooter(file, limits.maxBlockBytes)
  const projection = project(footer, given, onRecordId !== undefined)
  const groupCount = checkGroups(footer, sort ? undefined : projection.idChunk)

  const library = await loadLibrary()
  const batchSize = SLICE_ROWS[projection.idChunk === undefined ? 'nested' : 'long']
  const hint = projection.idChunk === undefined ? undefined : schemaHint(library, footer, projection.schema)
  const hinted = footer.with({ [FILE.keyValues]: hint })
  let number = 0
  for (const group of footer.eachStruct(FILE.rowGroups)) {
    const rows = group.number(GROUP.rows) ?? 0
    const name = `row group ${++number} of ${groupCount}`
    const small = rows > 0 ? await extractGroup(file, hinted, group, projection, limits, name) : undefined
    const slices = projection.idChunk === undefined ? Math.ceil((small?.length ?? 0) / STORED_PER_SLICE) : 1
    const limit = batchSize * Math.min(MOST_SLICES, slices)
    for (let offset = 0; small && offset < rows; offset += limit) {
      const batches = readIpcBatches(expand(library, small, { offset, limit, batchSize }, name), limits)
      if (batches.reduce((sum, [, { length }]) => sum + length, 0) !== Math.min(limit, rows - offset)) {
        throw new MarcError('MALFORMED', `${name} has fewer rows than the footer declares`)
      }
      yield* batches
    }
  }
}

/** Counts the row groups. Their statistics show rows that are out of order before any record is given out. */
function checkGroups(footer: Struct, idChunk: number | undefined): number {
  let count = 0
  let rows = 0
  let highest = 0
  for (const group of footer.eachStruct(FILE.rowGroups)) {
    const statistics = group.structs(GROUP.columns)[idChunk ?? -1]?.struct(CHUNK.meta).struct(META.statistics)
    const [min, max] = [STATISTICS.min, STATISTICS.max].map((id) =>
      statistics?.bytes(id)?.reduceRight((sum, byte) => sum * 256 + byte, 0),
    )
    if (min !== undefined && min < highest) throw outOfOrder(`between row groups ${count} and ${count + 1}`)
    highest = max ?? highest
    rows += group.number(GROUP.rows) ?? 0
    count++
  }
  if (rows !== footer.number(FILE.rows)) throw damaged()
  return count
}

/** A Parquet file of just this group and the columns that are needed. */
async function extractGroup(
  file: RandomAccess,
  footer: Struct,
  group: Struct,
  projection: Projection,
  limits: Limits,
  name: string,
): Promise<Uint8Array> {
  const all = group.structs(GROUP.columns)
  const out = new ByteWriter()
  out.writeText(MAGIC)
  const columns: Struct[] = []
  let expandedSize = 0
  for (const position of projection.chunks) {
    const chunk = all[position]
    if (!chunk) throw damaged()
    const meta = chunk.struct(CHUNK.meta)
    const [start, end] = rangeOf(chunk)
    if (start < 0 || end < start || end > file.size) throw damaged()
    expandedSize += Math.max(end - start, meta.number(META.expandedSize) ?? 0)
    const storedSize = out.length + end - start
    if (
      storedSize > limits.maxBlockBytes ||
      expandedSize > Math.max(limits.maxBlockBytes, storedSize * MOST_INFLATION)
    )
      throw new MarcError('LIMIT_EXCEEDED', `${name} is larger than maxBlockBytes (${limits.maxBlockBytes})`)
    const bytes = await file.read(start, end)
    const checksum = findValue(meta.structs(META.keyValues), CHECKSUM_KEY)
    if (checksum !== undefined && checksum !== checksumOf(bytes))
      throw new MarcError('MALFORMED', `${name} has a corrupt page: its checksum is wrong`)
    columns.push(moveChunk(chunk, out.length))
    out.writeBytes(bytes)
  }
  const only = group.with({
    [GROUP.columns]: columns,
    [GROUP.offset]: undefined,
    [GROUP.sorting]: undefined,
    [GROUP.ordinal]: undefined,
  })
  const changes = {
    [FILE.schema]: projection.schema,
    [FILE.rows]: group.number(GROUP.rows),
    [FILE.rowGroups]: [only],
  }
  writeFooter(footer.with({ ...changes, [FILE.columnOrders]: undefined }), out)
  return out.bytes.subarray(0, out.length)
}

function expand(
  { readParquet }: Library,
  file: Uint8Array,
  slice: { offset: number; limit: number; batchSize: number },
  name: string,
): Uint8Array {
  try {
    return readParquet(file, slice).intoIPCStream()
  } catch (error) {
    throw new MarcError(
      'MALFORMED',
      `${name} has a corrupt page: ${error instanceof Error ? error.message : error}`,
    )
  }
}
