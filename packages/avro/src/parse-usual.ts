import type { MarcRecord } from '@mrrc/core'
import { type ByteCursor, RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { CODE_A, isStandardControlTag } from './control-fields.js'

const BLANK = 0x20
const assembler = /* @__PURE__ */ new RecordAssembler()

/** The fast path for marc.avsc. Each count that it reads is twice its value; an odd one is negative. */
export function parseUsual(cursor: ByteCursor, isOwn: boolean): MarcRecord | undefined {
  const { bytes } = cursor
  const words = wordsOf(bytes)
  if (cursor.varint() !== 48) return undefined
  assembler.begin()
  assembler.leader(words, cursor.at)
  cursor.at += 24
  let fields = cursor.varint()
  if (fields === 0 || fields & 1) return undefined
  for (; fields > 0; fields -= 2) if (!parseField(cursor, words, isOwn)) return undefined
  return cursor.varint() === 0 ? assembler.finish() : undefined
}

function parseField(cursor: ByteCursor, words: DataView, isOwn: boolean): boolean {
  const { bytes, at } = cursor
  if (bytes[at] !== 6 || bytes[at + 4] !== 2 || bytes[at + 6] !== 2) return false
  cursor.at += 8
  let subfields = cursor.varint()
  if (subfields === 0 || subfields & 1) return false
  const isControl =
    subfields === 2 && bytes[cursor.at] === 0 && bytes[at + 5] === BLANK && bytes[at + 7] === BLANK
  if (isControl) assembler.controlField(words, at + 1)
  else if (!isOwn && isStandardControlTag(bytes, at + 1) && bytes[cursor.at + 1] === CODE_A) return false
  else assembler.dataField(words, at + 1, bytes[at + 5]!, bytes[at + 7]!)
  for (; subfields > 0; subfields -= 2) {
    if (bytes[cursor.at++] === 2) assembler.subfield(bytes[cursor.at++]!)
    else if (!isControl) return false
    const length = cursor.varint() >> 1
    assembler.text(words, cursor.at, cursor.at + length)
    cursor.at += length
  }
  return cursor.varint() === 0
}
