export { detectFormat, FORMATS, type FormatEntry } from '@mrrc/formats'
