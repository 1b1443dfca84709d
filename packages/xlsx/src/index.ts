import { type AsyncCodec, defineAsyncCodec } from '@mrrc/core'
import { createDecoder } from './decode.js'
import { createEncoder } from './encode.js'

export { type Cell, type ReadSheetOptions, readSheet, type SheetRow } from './read-sheet.js'
export type { CellValue } from './workbook-writer.js'
export { writeSheet } from './write-sheet.js'

/** MARC as a lossless long table in an Excel workbook, with every cell typed as text. */
export const xlsx: AsyncCodec = /* @__PURE__ */ defineAsyncCodec({
  name: 'xlsx',
  mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  extensions: ['.xlsx'],
  decoder: createDecoder,
  encoder: createEncoder,
})
