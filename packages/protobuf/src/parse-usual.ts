import type { Frame, MarcRecord } from '@mrrc/core'
import { ByteCursor, RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { CODE, FIELDS, INDICATOR1, INDICATOR2, LEADER, SUBFIELDS, TAG, VALUE } from './layout.js'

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
  const isControl = bytes[at + 5] === SUBFIELDS
  if (isControl) assembler.controlField(words, at + 2)
  else if (
    end - at > 11 &&
    isCharacter(bytes, at + 5, INDICATOR1) &&
    isCharacter(bytes, at + 8, INDICATOR2)
  ) {
    assembler.dataField(words, at + 2, bytes[at + 7]!, bytes[at + 10]!)
  } else return false

  for (cursor.at += isControl ? 5 : 11; cursor.at < end; ) {
    const subfieldEnd = enter(cursor, SUBFIELDS, end)
    if (subfieldEnd < 0 || (isControl && subfieldEnd !== end)) return false
    if (!isControl) {
      if (subfieldEnd - cursor.at < 3 || !isCharacter(bytes, cursor.at, CODE)) return false
      assembler.subfield(bytes[cursor.at + 2]!)
      cursor.at += 3
    }
    if (cursor.at < subfieldEnd && enter(cursor, VALUE, subfieldEnd) !== subfieldEnd) return false
    assembler.text(words, cursor.at, subfieldEnd)
    cursor.at = subfieldEnd
  }
  return true
}

function isCharacter(bytes: Uint8Array, at: number, key: number): boolean {
  return bytes[at] === key && bytes[at + 1] === 1
}

/** Steps over `key` and its length. Returns where its content ends, or -1 if it is not there or passes `limit`. */
function enter(cursor: ByteCursor, key: number, limit: number): number {
  if (cursor.bytes[cursor.at++] !== key) return -1
  const length = cursor.varint()
  return length >= 0 && cursor.at + length <= limit ? cursor.at + length : -1
}
