import type { EncodeContext, RowEncoder } from '@mrrc/core'
import { isDataTag, isDigit } from '@mrrc/core/internal'
import {
  type ByteWriter,
  decodeUtf8,
  escapeFormula,
  expectOneOf,
  type RecordView,
  viewRecord,
} from '@mrrc/core/tools'
import { guardValue } from './guard.js'
import { COLUMNS, CONTROL_MARK, DELIMITERS } from './header.js'
import { formatTally } from './tally.js'

export interface CsvWriteOptions {
  /** Default: a comma. */
  delimiter?: ',' | ';' | '\t' | '|'
  /** Starts with a byte order mark, by which Excel knows UTF-8. Default: false. */
  bom?: boolean
}

const QUOTE = 0x22
const LINE_FEED = 0x0a

function byteSet(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))))
}

/** Every delimiter is quoted, for a spreadsheet that splits on several at once. */
const RESERVED = /[",;|\t\r\n]/
const IS_RESERVED = /* @__PURE__ */ byteSet(RESERVED)
/** First bytes of text that may need the guard; the last four start the spaces beyond ASCII. */
const MAY_NEED_GUARD = /* @__PURE__ */ byteSet(/[\t-\r '=+\-@#\xc2\xe1-\xe3\xef]/)

export const quoted = (text: string): string =>
  RESERVED.test(text) ? `"${text.replaceAll('"', '""')}"` : text
const INDICATOR_CELLS = /* @__PURE__ */ Array.from({ length: 128 }, (_, byte) =>
  quoted(escapeFormula(String.fromCharCode(byte))),
)
/** A space that must not be taken for an empty cell. */
const GUARDED_SPACE = "' "

export function createEncoder(context: EncodeContext, options: CsvWriteOptions): RowEncoder {
  const delimiter = expectOneOf('delimiter', options.delimiter, DELIMITERS) ?? ','
  const bom = expectOneOf('bom', options.bom, [true, false])
  return {
    start: (out) => out.writeText(`${bom ? '\ufeff' : ''}${COLUMNS.join(delimiter)}\n`),
    write(record, out) {
      const view = viewRecord(record)
      const number = context.index + 1
      out.writeText(
        `${[number, 0, 'LDR', '', '', tallyOf(view), quoted(guardValue(view.leader))].join(delimiter)}\n`,
      )
      for (let field = 0; field < view.fieldCount; field++) {
        writeField(view, field, `${number}${delimiter}${field + 1}${delimiter}`, delimiter, out)
      }
    },
  }
}

export function tallyOf({ fieldCount, firstSubfield, valueAt, valueEnd }: RecordView): string {
  const tally = { rows: 0, lastField: fieldCount, lastPosition: 0, lastLength: 0 }
  for (let field = 0; field < fieldCount; field++) {
    const end = firstSubfield[field + 1]!
    const count = end - firstSubfield[field]!
    tally.lastPosition = Math.max(count, 1)
    tally.lastLength = count === 0 ? 0 : valueEnd[end - 1]! - valueAt[end - 1]!
    tally.rows += tally.lastPosition
  }
  return formatTally(tally)
}

function writeField(
  view: RecordView,
  field: number,
  numbers: string,
  delimiter: string,
  out: ByteWriter,
): void {
  const { bytes, codeAt, valueAt, valueEnd } = view
  const first = view.firstSubfield[field]!
  const end = view.firstSubfield[field + 1]!
  const at = view.indicatorsAt[field]!
  const separator = delimiter.charCodeAt(0)
  const prefixStart = out.length
  out.writeText(numbers)
  const tag = tagCell(bytes, view.tagAt[field]!)
  out.writeText(tag)
  out.writeByte(separator)
  // With its blanks emptied, a field without subfields would pass for a control field.
  if (at >= 0)
    out.writeText(first === end && bytes[at] === 0x20 ? GUARDED_SPACE : INDICATOR_CELLS[bytes[at]!]!)
  out.writeByte(separator)
  if (at >= 0) out.writeText(INDICATOR_CELLS[bytes[at + 1]!]!)
  out.writeByte(separator)
  const prefixEnd = out.length
  if (at < 0 && isDataTag(tag)) out.writeText(CONTROL_MARK)
  if (first === end) out.writeText(`${delimiter}\n`)
  for (let subfield = first; subfield < end; subfield++) {
    if (subfield > first) out.writeRange(out.words, prefixStart, prefixEnd)
    if (at >= 0) out.writeText(codeCell(bytes, codeAt[subfield]!, valueAt[subfield]!))
    out.writeByte(separator)
    writeValue(view, valueAt[subfield]!, valueEnd[subfield]!, out)
    out.writeByte(LINE_FEED)
  }
}

/** An odd tag is guarded, since a spreadsheet would turn 1E1 into 10, which reads as 010. */
function tagCell(bytes: Uint8Array, at: number): string {
  const tag = String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!)
  return /^(?:\d{3}|[A-Za-z]\w\w|\d\d[A-Za-z])$/.test(tag) ? tag : quoted(`'${tag}`)
}

function codeCell(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > 1) return `'${decodeUtf8(bytes, start, end)}`
  return bytes[start] === 0x20 ? GUARDED_SPACE : INDICATOR_CELLS[bytes[start]!]!
}

function writeValue({ bytes, words }: RecordView, start: number, end: number, out: ByteWriter): void {
  if (start === end) return
  const mayLookMangled =
    isDigit(bytes[start]!) && end - start >= 5 && (bytes[end - 3] === 0x2b || bytes[end - 4] === 0x2b)
  if (MAY_NEED_GUARD[bytes[start]!] || mayLookMangled) {
    out.writeText(quoted(guardValue(decodeUtf8(bytes, start, end))))
    return
  }
  let at = start
  while (at < end && !IS_RESERVED[bytes[at]!]) at++
  if (at === end) {
    out.writeRange(words, start, end)
    return
  }
  out.reserve((end - start) * 2 + 2)
  const target = out.bytes
  let to = out.length
  target[to++] = QUOTE
  for (at = start; at < end; at++) {
    const byte = bytes[at]!
    target[to++] = byte
    if (byte === QUOTE) target[to++] = QUOTE
  }
  target[to++] = QUOTE
  out.length = to
}
