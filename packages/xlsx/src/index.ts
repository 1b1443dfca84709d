export { type Cell, type ReadSheetOptions, readSheet, type SheetRow } from './read-sheet.js'
export type { CellValue } from './workbook-writer.js'
export { writeSheet } from './write-sheet.js'
