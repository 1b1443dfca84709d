// Writes the rows of CSV or TSV for columns as plain as 001 and 245$a; see src/run-rows.ts.
import {
  DELIMITER,
  ENTRY_LENGTH,
  LEADER_LENGTH,
  MAX_RECORD_LENGTH,
  SPACE,
  separatorsAt,
  tagAt,
} from '../../core/kernels/lib/iso2709'
import { baseOf, fiveDigitsAt, RUN } from './lib/run'

export { RUN }

const CELL_SIZE = i32(MAX_RECORD_LENGTH)
const ROWS_SIZE = 512 * 1024
const QUOTE: u8 = 0x22

/** Four bytes for each: its tag, and its code, or a space for a control field. A zero ends them. */
export const COLUMNS = memory.data(1024, 16)
/** Up to 15 bytes that are no controls, and then a zero. */
export const SEPARATOR = memory.data(32, 16)
export const ROWS = memory.data(ROWS_SIZE + CELL_SIZE * 2 + 64, 16)
const CELL = memory.data(CELL_SIZE * 2, 16)

let rowsEnd: usize = 0

export function rowsLength(): usize {
  return rowsEnd - ROWS
}

/** Returns where it stopped: at `length`, or at a record that must be written the plain way. */
export function writeRows(from: usize, length: usize, delimiter: u8): usize {
  let record = RUN + from
  for (rowsEnd = ROWS; record < RUN + length; record += fiveDigitsAt(record)) {
    const end = writeRow(record, delimiter)
    if (end === 0) break
    rowsEnd = end
  }
  return record - RUN
}

function writeRow(record: usize, delimiter: u8): usize {
  let out = rowsEnd
  for (let column = COLUMNS; load<u8>(column) !== 0; column += 4) {
    const cellEnd = gatherCell(record, tagAt(column), load<u8>(column, 3))
    if (cellEnd === 0 || out > ROWS + ROWS_SIZE) return 0
    out = writeCell(cellEnd, out, delimiter)
    if (out === 0) return 0
    store<u8>(out++, delimiter)
  }
  // An empty line would be taken for no row at all.
  if (out === rowsEnd + 1) {
    store<u16>(rowsEnd, 0x2222)
    out += 2
  }
  store<u8>(out - 1, 0x0a)
  return out
}

/** Copies up to the next control, and returns how many bytes that is. */
function copyText(from: usize, to: usize): usize {
  let length: usize = 0
  while (true) {
    v128.store(to + length, v128.load(from + length))
    const found = separatorsAt(from + length)
    if (found) return length + ctz(found)
    length += 16
  }
}

/** Joins the values in CELL, and returns where they end, or 0. */
function gatherCell(record: usize, tag: u32, code: u8): usize {
  const base = baseOf(record)
  let out = CELL
  let isFirst = true
  for (let entry = record + LEADER_LENGTH; entry + 1 < base; entry += ENTRY_LENGTH) {
    if (tagAt(entry) !== tag) continue
    let at = base + fiveDigitsAt(entry + 7)
    let isWanted = code === SPACE
    while (true) {
      if (out > CELL + CELL_SIZE) return 0
      if (isWanted && !isFirst) out += copyText(SEPARATOR, out)
      const length = copyText(at, out)
      if (isWanted) {
        out += length
        isFirst = false
      }
      at += length
      if (load<u8>(at) !== DELIMITER) break
      // danMARC has subfields in 001.
      if (code === SPACE) return 0
      isWanted = load<u8>(at, 1) === code
      at += 2
    }
  }
  return out > CELL + CELL_SIZE ? 0 : out
}

/** Whether the text may need the guard against formulas. The bytes above 7F are those that start white space. */
function mayBeFormula(start: usize): bool {
  let at = start
  while (load<u8>(at) === SPACE || load<u8>(at) === QUOTE) at++
  const signs = i8x16(
    0x3d,
    0x2b,
    0x2d,
    0x40,
    0x27,
    -62,
    -31,
    -30,
    -29,
    -17,
    0x3d,
    0x3d,
    0x3d,
    0x3d,
    0x3d,
    0x3d,
  )
  return v128.any_true(i8x16.eq(signs, v128.load8_splat(at)))
}

function writeCell(end: usize, start: usize, delimiter: u8): usize {
  v128.store(end, i8x16.splat(0))
  if (mayBeFormula(CELL)) return 0
  let needsQuotes = false
  let hasQuotes = false
  for (let block = CELL; block < end; block += 16) {
    const text = v128.load(block)
    const commas = v128.or(i8x16.eq(text, i8x16.splat(0x2c)), i8x16.eq(text, i8x16.splat(0x3b)))
    const others = v128.or(i8x16.eq(text, i8x16.splat(0x7c)), i8x16.eq(text, i8x16.splat(QUOTE)))
    for (let found = i8x16.bitmask(v128.or(commas, others)); found; found &= found - 1) {
      const at = block + ctz(found)
      if (load<u8>(at) === QUOTE) hasQuotes = true
      else if (mayBeFormula(at + 1)) return 0
      if (load<u8>(at) === delimiter) needsQuotes = true
    }
  }
  if (!needsQuotes && !hasQuotes) return start + copyText(CELL, start)
  let out = start
  store<u8>(out++, QUOTE)
  if (!hasQuotes) out += copyText(CELL, out)
  for (let at = CELL; hasQuotes && at < end; at++) {
    store<u8>(out++, load<u8>(at))
    if (load<u8>(at) === QUOTE) store<u8>(out++, QUOTE)
  }
  store<u8>(out, QUOTE)
  return out + 1
}
