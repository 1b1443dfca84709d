import type { Frame, MarcRecord } from '@mrrc/core'
import { ByteCursor, RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { CODE, FIELDS, INDICATOR1, INDICATOR2, LEADER, SUBFIELDS, TAG, VALUE } from './layout.js'

const EMPTY = -1
const BLANK = 0x20
const assembler = /* @__PURE__ */ new RecordAssembler()

/** The fast path, for a message with the schema's fields in their order and no others. */
export function parseUsual({ bytes, start, end }: Frame): MarcRecord | undefined {
  if (end - start < 26 || bytes[start] !== LEADER || bytes[start + 1] !== 24) return undefined
  const words = wordsOf(bytes)
  assembler.begin()
  assembler.leader(words, start + 2)
  for (const cursor = new ByteCursor(bytes, start + 26, end); cursor.at < end; ) {
    const fieldEnd = enter(cursor, FIELDS, end)
    if (fieldEnd < 0 || !parseField(cursor, fieldEnd, words)) return undefined
  }
  return assembler.finish()
}

function parseField(cursor: ByteCursor, end: number, words: DataView): boolean {
  const { bytes, at } = cursor
  if (end - at < 7 || bytes[at] !== TAG || bytes[at + 1] !== 3) return false
  cursor.at += 5
  const ind1 = readCharacter(cursor, INDICATOR1, end)
  const ind2 = readCharacter(cursor, INDICATOR2, end)
  if (cursor.at === end) return false

  for (let isFirst = true; cursor.at < end; isFirst = false) {
    const subfieldEnd = enter(cursor, SUBFIELDS, end)
    if (subfieldEnd < 0) return false
    const code = readCharacter(cursor, CODE, subfieldEnd)
    if (code !== EMPTY) {
      if (isFirst) assembler.dataField(words, at + 2, ind1, ind2)
      assembler.subfield(code)
    } else if (isFirst && subfieldEnd === end && isBlank(ind1) && isBlank(ind2)) {
      assembler.controlField(words, at + 2)
    } else return false
    if (cursor.at < subfieldEnd && enter(cursor, VALUE, subfieldEnd) !== subfieldEnd) return false
    assembler.text(words, cursor.at, subfieldEnd)
    cursor.at = subfieldEnd
  }
  return true
}

/** Most writers leave an empty string out, and some write it. A longer one stays, and fails the next step. */
function readCharacter(cursor: ByteCursor, key: number, limit: number): number {
  const { bytes, at } = cursor
  if (at + 2 > limit || bytes[at] !== key) return EMPTY
  const length = bytes[at + 1]!
  if (length > 1 || at + 2 + length > limit) return EMPTY
  cursor.at += 2 + length
  return length === 0 ? EMPTY : bytes[at + 2]!
}

function isBlank(indicator: number): boolean {
  return indicator === EMPTY || indicator === BLANK
}

/** Steps over `key` and its length. Returns where its content ends, or -1 if it is not there or passes `limit`. */
function enter(cursor: ByteCursor, key: number, limit: number): number {
  if (cursor.bytes[cursor.at++] !== key) return -1
  const length = cursor.varint()
  return length >= 0 && cursor.at + length <= limit ? cursor.at + length : -1
}
