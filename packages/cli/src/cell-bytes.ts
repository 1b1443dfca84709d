// Escapes cells where they lie in the output. Most need nothing, or only quotation marks.
import { type ByteWriter, decodeUtf8 } from '@mrrc/core/tools'
import { cellFormatter, type RowStyle } from './rows.js'

const QUOTE = 0x22
const SPACE = 0x20

/** Another reader may start a cell after it. */
const PARTS_CELLS = 1
const NEEDS_ESCAPE = 2
/** It may start a formula, or the white space before one. */
const MAY_START_FORMULA = 4

const KINDS = new Uint8Array(256).fill(NEEDS_ESCAPE, 0, SPACE)
KINDS[QUOTE] = NEEDS_ESCAPE
for (const character of ',;|') KINDS[character.charCodeAt(0)] = PARTS_CELLS
for (const character of "=+-@'\xc2\xe1\xe2\xe3\xef") KINDS[character.charCodeAt(0)] = MAY_START_FORMULA

/** Gives a function that makes the text from `start` to the end of `out` what `cellFormatter` would. */
export function cellEscaper(delimiter: string, style: RowStyle): (out: ByteWriter, start: number) => void {
  const format = cellFormatter(delimiter, style)
  const delimiterByte = delimiter.charCodeAt(0)
  return (out, start) => {
    out.reserve(2)
    const { bytes, length: end } = out
    let isUsual = !style.forTerminal && !mayBeFormula(bytes, start, end)
    let needsQuotes = false
    for (let at = start; at < end && isUsual; at++) {
      const kind = KINDS[bytes[at]!]! & (PARTS_CELLS | NEEDS_ESCAPE)
      if (kind === 0) continue
      isUsual = kind === PARTS_CELLS && !mayBeFormula(bytes, at + 1, end)
      needsQuotes ||= bytes[at] === delimiterByte
    }
    if (!isUsual) {
      out.length = start
      out.writeText(format(decodeUtf8(bytes, start, end)))
    } else if (needsQuotes) {
      bytes.copyWithin(start + 1, start, end)
      bytes[start] = bytes[end + 1] = QUOTE
      out.length = end + 2
    }
  }
}

function mayBeFormula(bytes: Uint8Array, from: number, end: number): boolean {
  let at = from
  while (at < end && bytes[at] === SPACE) at++
  return at < end && KINDS[bytes[at]!] === MAY_START_FORMULA
}
