// The scanner for runtimes without WebAssembly, and the model that kernels/scan.ts is tested against.
import { isUtf8 } from '../bytes/native.js'
import { mayBeEncodedTwice } from '../charsets/encoded-twice.js'
import {
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  isDataTag,
  LEADER_LENGTH,
  MAX_RECORD_LENGTH,
  readNumber,
  readTag,
} from './layout.js'

/** The loops that touch every byte of a record, which has 99,999 at most. */
export interface Scanner {
  /**
   * Checks a record that has at least one field, and its terminators at `base - 1` and `end - 1`. It is
   * REGULAR if its leader and directory are printable ASCII; its entries tile the data in order; each field
   * has the shape that its tag allows; the only other control bytes are delimiters; a printable ASCII
   * byte follows every separator; and its text is UTF-8. Returns 0, or REGULAR with the other flags below.
   * ENCODED_TWICE and HAS_REFERENCE cost another pass, so they are looked for only if `wanted` has them.
   */
  inspect(
    bytes: Uint8Array,
    start: number,
    base: number,
    end: number,
    fieldCount: number,
    wanted: number,
  ): number
  /**
   * Lists the separators in the fields of a regular record: twice the distance from `start`, plus 1 for a
   * delimiter. The distance is in bytes, or with `inUnits` in UTF-16 code units. The list is reused.
   */
  findSeparators(bytes: Uint8Array, start: number, end: number, inUnits: boolean): Int32Array
}

export const REGULAR = 1
export const BEYOND_ASCII = 2
export const HAS_008 = 4
export const HAS_200 = 8
/** Only a suspicion; see `mayBeEncodedTwice`. */
export const ENCODED_TWICE = 16
/** "&#" or "{u", in a record that is all ASCII. */
export const HAS_REFERENCE = 32

let positions: Int32Array | undefined

export const plainScanner: Scanner = {
  inspect(bytes, start, base, end, fieldCount, wanted) {
    for (let at = start; at < base - 1; at++) if (!isGraphicAscii(bytes[at]!)) return 0
    let flags = checkDirectory(bytes, start, base, end - 1)
    if (flags === 0) return 0
    let terminators = 0
    for (let at = base - 1; at < end - 1; at++) {
      const byte = bytes[at]!
      if (byte > 0x7f) flags |= BEYOND_ASCII
      if (at < end - 3 && mayBeEncodedTwice(bytes, at)) flags |= wanted & ENCODED_TWICE
      if ((byte === 0x26 && bytes[at + 1] === 0x23) || (byte === 0x7b && bytes[at + 1] === 0x75))
        flags |= wanted & HAS_REFERENCE
      if (byte > DELIMITER) continue
      if (byte < DELIMITER) terminators++
      if (at < end - 2 && !isGraphicAscii(bytes[at + 1]!)) return 0
    }
    if (flags & BEYOND_ASCII) flags = isUtf8(bytes, base, end) ? flags & ~HAS_REFERENCE : 0
    return terminators === fieldCount + 1 ? flags : 0
  },

  findSeparators(bytes, start, end, inUnits) {
    positions ??= new Int32Array(MAX_RECORD_LENGTH)
    for (let at = start, position = 0, count = 0; at < end; at++) {
      const byte = bytes[at]!
      if (byte <= DELIMITER) positions[count++] = position * 2 + (byte & 1)
      position += !inUnits || byte < 0x80 ? 1 : byte < 0xc0 ? 0 : byte < 0xf0 ? 1 : 2
    }
    return positions
  },
}

function isGraphicAscii(byte: number): boolean {
  return byte >= 0x20 && byte < 0x80
}

function checkDirectory(bytes: Uint8Array, start: number, base: number, dataEnd: number): number {
  let flags = REGULAR
  let fieldStart = base
  for (let entry = start + LEADER_LENGTH; entry < base - 1; entry += ENTRY_LENGTH) {
    const length = readNumber(bytes, entry + 3, 4)
    const fieldEnd = fieldStart + length
    if (length < 1 || fieldEnd > dataEnd || readNumber(bytes, entry + 7, 5) !== fieldStart - base) return 0
    if (bytes[fieldEnd - 1] !== FIELD_TERMINATOR) return 0
    const tag = readTag(bytes, entry)
    if (length >= 5 && bytes[fieldStart + 2] === DELIMITER) {
      if (tag === '200') flags |= HAS_200
    } else {
      if (isDataTag(tag) || bytes.subarray(fieldStart, fieldEnd).includes(DELIMITER)) return 0
      if (tag === '008') flags |= HAS_008
    }
    fieldStart = fieldEnd
  }
  return fieldStart === dataEnd ? flags : 0
}
