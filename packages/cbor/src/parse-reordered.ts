import type { Frame, MarcRecord } from '@mrrc/core'
import { PendingField } from '@mrrc/core/internal'
import { Literal, RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { Cursor, INDEFINITE } from './cursor.js'
import {
  ARRAY,
  CODE_A,
  FIELDS_KEY,
  INDICATOR1_KEY,
  INDICATOR2_KEY,
  isControlTag,
  LEADER_KEY,
  MAP,
  SUBFIELDS_KEY,
  TEXT,
  VALUE_KEY,
} from './layout.js'
import { OTHER_TYPE, readCount, take } from './parse-usual.js'

// Like the keys of the leader and the indicators, these end with the length that their text must have.
const TAG_KEY = /* @__PURE__ */ new Literal('\x63tag\x63')
const CODE_KEY = /* @__PURE__ */ new Literal('\x64code\x61')

const assembler = /* @__PURE__ */ new RecordAssembler()
const field = /* @__PURE__ */ new PendingField()

/** The second fast path, for a well-formed item with the usual keys in any order, and counted or not. */
export function parseReordered({ bytes, start, end }: Frame): MarcRecord | undefined {
  const words = wordsOf(bytes)
  const cursor = new Cursor(bytes, start, end)
  const size = readCount(cursor, MAP)
  if (size !== 2 && size !== INDEFINITE) return undefined
  assembler.begin()
  // With fields twice there is no leader, and the assembler refuses that, as it does two leaders.
  for (let key = 0; key < 2; key++) {
    if (take(LEADER_KEY, 24, cursor, words)) assembler.leader(words, cursor.at - 24)
    else if (!take(FIELDS_KEY, 0, cursor, words) || !parseFields(cursor, words)) return undefined
  }
  return closes(size, cursor) ? assembler.finish() : undefined
}

function parseFields(cursor: Cursor, words: DataView): boolean {
  const count = readCount(cursor, ARRAY)
  if (count === OTHER_TYPE) return false
  for (let done = 0; hasMore(count, done, cursor); done++) if (!parseField(cursor, words)) return false
  return true
}

function parseField(cursor: Cursor, words: DataView): boolean {
  const { bytes } = cursor
  const size = readCount(cursor, MAP)
  if (size !== 4 && size !== INDEFINITE) return false
  // A bit for each key.
  let seen = 0
  for (let key = 0; key < 4; key++) {
    if (!(seen & 1) && take(TAG_KEY, 3, cursor, words)) {
      field.tagAt = cursor.at - 3
      seen |= 1
    } else if (!(seen & 2) && take(INDICATOR1_KEY, 1, cursor, words)) {
      field.ind1 = bytes[cursor.at - 1]!
      seen |= 2
    } else if (!(seen & 4) && take(INDICATOR2_KEY, 1, cursor, words)) {
      field.ind2 = bytes[cursor.at - 1]!
      seen |= 4
    } else if (!(seen & 8) && take(SUBFIELDS_KEY, 0, cursor, words) && parseSubfields(cursor, words)) {
      seen |= 8
    } else return false
  }
  field.addTo(assembler, words, field.isOnly(CODE_A) && isControlTag(bytes, field.tagAt))
  return closes(size, cursor)
}

function parseSubfields(cursor: Cursor, words: DataView): boolean {
  const count = readCount(cursor, ARRAY)
  if (count === OTHER_TYPE) return false
  field.begin()
  for (let done = 0; hasMore(count, done, cursor); done++) {
    const size = readCount(cursor, MAP)
    if (size !== 2 && size !== INDEFINITE) return false
    const isCodeFirst = take(CODE_KEY, 1, cursor, words)
    let codeAt = cursor.at - 1
    const length = take(VALUE_KEY, 0, cursor, words) ? readCount(cursor, TEXT) : OTHER_TYPE
    if (length < 0) return false
    const start = cursor.at
    cursor.at += length
    if (!isCodeFirst) {
      if (!take(CODE_KEY, 1, cursor, words)) return false
      codeAt = cursor.at - 1
    }
    if (!closes(size, cursor) || !field.addSubfield(cursor.bytes[codeAt]!, start, start + length))
      return false
  }
  return true
}

function hasMore(count: number, done: number, cursor: Cursor): boolean {
  return count === INDEFINITE ? !cursor.takeBreak() : done < count
}

/** Whether a map ends here, after all its usual keys. */
function closes(size: number, cursor: Cursor): boolean {
  return size !== INDEFINITE || cursor.takeBreak()
}
