// The long table's rows, for a format that holds the same table.
export { quoted, tallyOf } from './encode.js'
export { guardValue } from './guard.js'
export { COLUMNS, CONTROL_MARK, headerBytes, type Layout } from './header.js'
export { parseRows } from './parse.js'
export { type RecordState, Splitter } from './split.js'
