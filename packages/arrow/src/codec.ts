import { type Codec, defineCodec } from '@mrrc/core'
import { streamIpcBatches } from './ipc/batches.js'
import { createDecoder } from './ipc/decode.js'
import { type ArrowWriteOptions, createEncoder } from './ipc/encode.js'
import { createDataSetDecoder } from './read/data-set.js'
import type { TableReadOptions } from './read/table-reader.js'

export type ArrowCodec = Omit<Codec<TableReadOptions, ArrowWriteOptions>, 'encodeRecord' | 'decodeRecord'>

function defineArrow(): ArrowCodec {
  const { name, mediaType, extensions, read, write, encode, decode } = defineCodec({
    name: 'arrow',
    mediaType: 'application/vnd.apache.arrow.file',
    extensions: ['.arrow', '.arrows'],
    decoder: createDecoder,
    table: { batches: streamIpcBatches, decoder: createDataSetDecoder },
    encoder: createEncoder,
    threads: { module: import.meta.url, parse: false },
  })
  return {
    name,
    mediaType,
    extensions,
    read,
    write,
    encode,
    decode: (bytes, options) => decode(bytes, { sort: true, ...options }),
  }
}

/** MARC as Arrow IPC, in the file or the stream format. */
export const arrow: ArrowCodec = /* @__PURE__ */ defineArrow()
