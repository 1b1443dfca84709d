// The fixed sizes and separators of ISO 2709, with the entry map that MARC 21 and UNIMARC use.

export const RECORD_TERMINATOR = 0x1d
export const FIELD_TERMINATOR = 0x1e
export const DELIMITER = 0x1f

export const LEADER_LENGTH = 24
export const BASE_ADDRESS_AT = 12
/** A tag of 3 characters, a length of 4 digits and an offset of 5. */
export const ENTRY_LENGTH = 12

/** Leader/09 in MARC 21. */
export const UNICODE = 0x61
export const MARC8 = 0x20

export const MAX_FIELD_LENGTH = 9_999
export const MAX_RECORD_LENGTH = 99_999

export function isDigit(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x30 && byte <= 0x39
}

export function isPrintable(byte: number): boolean {
  return byte >= 0x20 && byte < 0x7f
}

/** What editors, transfers and tape blocks leave between records: white space, NUL and DOS's end of file. */
export function isPadding(byte: number | undefined): boolean {
  return byte === 0x0a || byte === 0x0d || byte === 0x20 || byte === 0 || byte === 0x1a || byte === 0x09
}

/** The number in `width` digits, or -1. */
export function readNumber(bytes: Uint8Array, at: number, width: number): number {
  let value = 0
  for (let index = at; index < at + width; index++) {
    const digit = (bytes[index] ?? 0) - 0x30
    if (digit < 0 || digit > 9) return -1
    value = value * 10 + digit
  }
  return value
}

export function writeNumber(bytes: Uint8Array, at: number, width: number, value: number): void {
  for (let index = at + width - 1, rest = value; index >= at; index--) {
    const tens = (rest / 10) | 0
    bytes[index] = 0x30 + rest - tens * 10
    rest = tens
  }
}

/** Tags 010 to 999 always name data fields, so ISO 2709 cannot hold a control field under one. */
export function isDataTag(tag: string): boolean {
  return (
    tag >= '010' && isDigit(tag.charCodeAt(0)) && isDigit(tag.charCodeAt(1)) && isDigit(tag.charCodeAt(2))
  )
}

/** The number that the three bytes at `at` spell, or -1. */
export function tagNumber(bytes: Uint8Array, at: number): number {
  const hundreds = bytes[at]! ^ 0x30
  const tens = bytes[at + 1]! ^ 0x30
  const units = bytes[at + 2]! ^ 0x30
  return hundreds > 9 || tens > 9 || units > 9 ? -1 : hundreds * 100 + tens * 10 + units
}

const numericTags: (string | undefined)[] = /* @__PURE__ */ new Array(1000).fill(undefined)

/** Numeric tags come from a table: no string is made, and comparing one with a literal is quick. */
export function readTag(bytes: Uint8Array, at: number): string {
  const number = tagNumber(bytes, at)
  if (number < 0) return String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!)
  numericTags[number] ??= String(number).padStart(3, '0')
  return numericTags[number]
}

/** One call with 24 arguments is three times as fast as a decoder. */
export function readLeader(b: Uint8Array, at: number, coding: number = b[at + 9]!): string {
  // biome-ignore format: a row for each six positions
  return String.fromCharCode(
    b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!, b[at + 4]!, b[at + 5]!,
    b[at + 6]!, b[at + 7]!, b[at + 8]!, coding, b[at + 10]!, b[at + 11]!,
    b[at + 12]!, b[at + 13]!, b[at + 14]!, b[at + 15]!, b[at + 16]!, b[at + 17]!,
    b[at + 18]!, b[at + 19]!, b[at + 20]!, b[at + 21]!, b[at + 22]!, b[at + 23]!,
  )
}
