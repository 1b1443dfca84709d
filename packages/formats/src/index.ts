export { detectFormat, extensionOf, formatOfPath } from './detect.js'
export { FORMATS, type FormatEntry } from './formats.js'
