export { detectFormat, formatOfPath, formatToRead } from './detect.js'
export { FORMATS, type FormatEntry } from './formats.js'
