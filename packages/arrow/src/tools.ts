// For codecs that store the same tables in another container, as Parquet does.
export { readIpcBatches } from './ipc/decode.js'
export { withDictionaries } from './read/dictionary-schema.js'
export { outOfOrder } from './read/long-rows.js'
export { type Batch, layoutOf, parseTableFrame, type Rebuild, tableFrames } from './read/table-reader.js'
export { MAIN_COLUMNS, VERSION_KEY } from './schema.js'
export { BatchWriter } from './write/batch-writer.js'
export type { CompactColumn } from './write/builder.js'
export { streamOf, streamOfCells } from './write/streams.js'
