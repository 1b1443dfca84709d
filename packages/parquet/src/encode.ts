import type { TableOptions } from '@mrrc/arrow'
import { BatchWriter } from '@mrrc/arrow/tools'
import type { BlockEncoder, EncodeContext } from '@mrrc/core'
import { expectOneOf } from '@mrrc/core/tools'
import { CHECKSUM_KEY, checksumOf } from './checksum.js'
import { FILE, footerOf, GROUP, keyValue, MAGIC, moveChunk, rangeOf, writeFooter } from './footer.js'
import type { Library } from './library.js'
import { type ToParquet, writeRowGroup } from './row-group.js'
import { type Packed, pack } from './thrift.js'

const COMPRESSIONS = {
  zstd: 'ZSTD',
  snappy: 'SNAPPY',
  gzip: 'GZIP',
  brotli: 'BROTLI',
  lz4: 'LZ4_RAW',
  none: 'UNCOMPRESSED',
} as const

export interface ParquetWriteOptions extends TableOptions {
  /** Default: `zstd`. */
  compression?: keyof typeof COMPRESSIONS
}

/** Above what a thread's share of the input makes, so that a share is one row group. */
const ROW_GROUP_ROWS = 160_000

/** Each block is a small Parquet file. Placing one keeps its chunks, and notes them for the one footer. */
export function createEncoder(
  context: EncodeContext,
  options: ParquetWriteOptions,
  library: () => Library,
): BlockEncoder {
  const names = Object.keys(COMPRESSIONS) as (keyof typeof COMPRESSIONS)[]
  const compression = COMPRESSIONS[expectOneOf('compression', options.compression, names) ?? 'zstd']
  const writer = new BatchWriter(context, options, ROW_GROUP_ROWS)
  const groups: Packed[] = []
  let rows = 0
  let position = MAGIC.length

  const toParquet: ToParquet = (stream, isPlain = false) => {
    const { Compression, EnabledStatistics, Table, WriterPropertiesBuilder, writeParquet } = library()
    const properties = new WriterPropertiesBuilder()
      .setCompression(Compression[compression])
      .setStatisticsEnabled(isPlain ? EnabledStatistics.None : EnabledStatistics.Chunk)
      .setDictionaryEnabled(!isPlain)
      .setMaxRowGroupSize(2 ** 31 - 1)
    // It frees both of its arguments.
    return writeParquet(Table.fromIPCStream(stream), properties.build())
  }

  return {
    start: (out) => out.writeText(MAGIC),
    add: (record) => writer.add(record),
    isFull: () => writer.isFull(),
    seal() {
      const columns = writer.takeCompact()
      return columns
        ? writeRowGroup(columns, toParquet, compression !== 'UNCOMPRESSED')
        : toParquet(writer.takeStream())
    },
    place(file) {
      const shift = position - MAGIC.length
      for (const group of footerOf(file).structs(FILE.rowGroups)) {
        const offset = position
        const columns = group.structs(GROUP.columns).map((chunk) => {
          const [start, end] = rangeOf(chunk)
          position = end + shift
          return moveChunk(chunk, start + shift, [
            keyValue(CHECKSUM_KEY, checksumOf(file.subarray(start, end))),
          ])
        })
        groups.push(
          pack(group.with({ [GROUP.columns]: columns, [GROUP.offset]: offset, [GROUP.ordinal]: undefined })),
        )
        rows += group.number(GROUP.rows)!
      }
      return file.subarray(MAGIC.length, position - shift)
    },
    end(out) {
      const empty = footerOf(toParquet(writer.emptyStream()))
      // The library would write these in a different order on each run.
      const pairs = [
        ...Array.from(writer.schema.metadata, ([key, value]) => keyValue(key, value)),
        ...empty.structs(FILE.keyValues),
      ]
      writeFooter(empty.with({ [FILE.rows]: rows, [FILE.rowGroups]: groups, [FILE.keyValues]: pairs }), out)
    },
  }
}
