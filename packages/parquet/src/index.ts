import type { TableReadOptions } from '@mrrc/arrow'
import { type AsyncCodec, defineAsyncCodec } from '@mrrc/core'
import { createDecoder, table } from './decode.js'
import { createEncoder, type ParquetWriteOptions } from './encode.js'
import { type Library, loadLibrary } from './library.js'

export type { ParquetWriteOptions }

function defineParquet(): AsyncCodec<TableReadOptions, ParquetWriteOptions> {
  let library: Library
  const codec = defineAsyncCodec({
    name: 'parquet',
    mediaType: 'application/vnd.apache.parquet',
    extensions: ['.parquet'],
    async ready() {
      library = await loadLibrary()
    },
    decoder: createDecoder,
    table,
    encoder: (context, options: ParquetWriteOptions) => createEncoder(context, options, () => library),
    threads: { module: import.meta.url, parse: false, batchBytes: 4 * 2 ** 20 },
  })
  return { ...codec, decode: (bytes, options) => codec.decode(bytes, { sort: true, ...options }) }
}

/** MARC as a Parquet file, in the layouts of @mrrc/arrow. */
export const parquet: AsyncCodec<TableReadOptions, ParquetWriteOptions> = /* @__PURE__ */ defineParquet()
