export { detectFormat, extensionOf, formatOfPath, formatToRead } from './detect.js'
export { FORMATS, type FormatEntry } from './formats.js'
