import type { Frame, MarcRecord } from '@mrrc/core'
import { type Literal, RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { Cursor } from './cursor.js'
import {
  ARRAY,
  BLANK,
  CODE_A,
  FIELD_START,
  FIELDS_KEY,
  INDICATOR1_KEY,
  INDICATOR2_KEY,
  isControlTag,
  RECORD_START,
  SUBFIELD_START,
  SUBFIELDS_KEY,
  TEXT,
  VALUE_KEY,
} from './layout.js'

export const OTHER_TYPE = -2

const assembler = /* @__PURE__ */ new RecordAssembler()

/** The fast path, for a well-formed item with the usual keys in the usual order. */
export function parseUsual({ bytes, start, end }: Frame): MarcRecord | undefined {
  const words = wordsOf(bytes)
  const cursor = new Cursor(bytes, start, end)
  if (!take(RECORD_START, 24, cursor, words)) return undefined
  assembler.begin()
  assembler.leader(words, cursor.at - 24)
  const count = take(FIELDS_KEY, 0, cursor, words) ? readCount(cursor, ARRAY) : -1
  for (let field = 0; field < count; field++) if (!parseField(cursor, words)) return undefined
  return count < 0 ? undefined : assembler.finish()
}

function parseField(cursor: Cursor, words: DataView): boolean {
  const { bytes } = cursor
  if (!take(FIELD_START, 3, cursor, words)) return false
  const tagAt = cursor.at - 3
  if (!take(INDICATOR1_KEY, 1, cursor, words)) return false
  const ind1 = bytes[cursor.at - 1]!
  if (!take(INDICATOR2_KEY, 1, cursor, words)) return false
  const ind2 = bytes[cursor.at - 1]!
  const count = take(SUBFIELDS_KEY, 0, cursor, words) ? readCount(cursor, ARRAY) : -1

  for (let subfield = 0; subfield < count; subfield++) {
    if (!take(SUBFIELD_START, 1, cursor, words)) return false
    const hasCode = bytes[cursor.at - 1] === (TEXT | 1)
    if (!hasCode && bytes[cursor.at - 1] !== TEXT) return false
    const code = hasCode ? bytes[cursor.at++]! : 0
    const length = take(VALUE_KEY, 0, cursor, words) ? readCount(cursor, TEXT) : -1
    if (length < 0) return false
    if (
      count === 1 &&
      ind1 === BLANK &&
      ind2 === BLANK &&
      (!hasCode || (code === CODE_A && isControlTag(bytes, tagAt)))
    ) {
      assembler.controlField(words, tagAt)
    } else {
      if (!hasCode) return false
      if (subfield === 0) assembler.dataField(words, tagAt, ind1, ind2)
      assembler.subfield(code)
    }
    assembler.text(words, cursor.at, cursor.at + length)
    cursor.at += length
  }
  return count > 0
}

/** Steps over `literal` and `extra` bytes after it. */
export function take(literal: Literal, extra: number, cursor: Cursor, words: DataView): boolean {
  if (!literal.isAt(words, cursor.at, cursor.end)) return false
  cursor.at += literal.length + extra
  return true
}

/** The length of the next item. The others, INDEFINITE and OTHER_TYPE, are negative. */
export function readCount(cursor: Cursor, major: number): number {
  return cursor.readHead() && cursor.major === major ? cursor.count : OTHER_TYPE
}
