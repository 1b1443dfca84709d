// The command's table of formats, and its way of recognising them. Both run in a browser.
export { detectFormat } from './detect.js'
export { FORMATS, type FormatEntry } from './formats.js'
