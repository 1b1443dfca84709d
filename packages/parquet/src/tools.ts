// For @mrrc/sql, which has DuckDB read and write Parquet files of any columns.
import { joinIpcStreams } from '@mrrc/arrow/tools'
import { MarcError, type RandomAccess } from '@mrrc/core'
import { ByteWriter, DEFAULT_LIMITS } from '@mrrc/core/tools'
import { CHECKSUM_KEY } from './checksum.js'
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
  writeFooter,
} from './footer.js'
import { loadLibrary } from './library.js'
import { damaged, type Struct } from './thrift.js'

/** Throws if a chunk's checksum is wrong. False if the file has none. */
export async function verifyChecksums(
  file: RandomAccess,
  checksumOf: (bytes: Uint8Array) => string,
): Promise<boolean> {
  const footer = await readFooter(file, DEFAULT_LIMITS.maxBlockBytes)
  let number = 0
  for (const group of footer.eachStruct(FILE.rowGroups)) {
    number++
    const chunks = group.structs(GROUP.columns)
    const checksums = chunks.map((chunk) =>
      findValue(chunk.struct(CHUNK.meta).structs(META.keyValues), CHECKSUM_KEY),
    )
    if (number === 1 && checksums.every((checksum) => checksum === undefined)) return false
    for (const [index, checksum] of checksums.entries()) {
      if (checksum !== undefined && checksum !== checksumOf(await bytesOf(file, chunks[index]!)))
        throw new MarcError('MALFORMED', `row group ${number} has a corrupt page: its checksum is wrong`)
    }
  }
  return true
}

function bytesOf(file: RandomAccess, chunk: Struct): Promise<Uint8Array> {
  const [start, end] = rangeOf(chunk)
  if (start < 0 || end < start || end > file.size) throw damaged()
  return file.read(start, end)
}

/** The same table as Arrow IPC, a row group at a time. */
export function parquetToArrow(file: RandomAccess, ipc: 'file' | 'stream'): AsyncIterable<Uint8Array> {
  return joinIpcStreams(groupStreams(file), ipc)
}

async function* groupStreams(file: RandomAccess): AsyncGenerator<Uint8Array> {
  const footer = await readFooter(file, DEFAULT_LIMITS.maxBlockBytes)
  const { readParquet } = await loadLibrary()
  if (!footer.number(FILE.rows)) return yield readParquet(await file.read(0, file.size)).intoIPCStream()
  for (const group of footer.eachStruct(FILE.rowGroups)) {
    const out = new ByteWriter()
    out.writeText(MAGIC)
    const columns: Struct[] = []
    for (const chunk of group.structs(GROUP.columns)) {
      columns.push(moveChunk(chunk, out.length))
      out.writeBytes(await bytesOf(file, chunk))
    }
    const rows = group.number(GROUP.rows)
    const only = group.with({
      [GROUP.columns]: columns,
      [GROUP.offset]: undefined,
      [GROUP.ordinal]: undefined,
    })
    writeFooter(
      footer.with({ [FILE.rows]: rows, [FILE.rowGroups]: [only], [FILE.columnOrders]: undefined }),
      out,
    )
    yield readParquet(out.bytes.subarray(0, out.length), { batchSize: rows }).intoIPCStream()
  }
}
