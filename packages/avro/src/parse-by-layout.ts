// The fast path for other schemas. Each number that it reads is twice its value.
import type { MarcRecord } from '@mrrc/core'
import { PendingField } from '@mrrc/core/internal'
import { type ByteCursor, RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { CODE_A, isStandardControlTag } from './control-fields.js'
import {
  CODE,
  INDICATOR1,
  INDICATOR2,
  type Layout,
  LEADER,
  SUBFIELDS,
  TAG,
  takeBranch,
  VALUE,
} from './layout.js'

/** No indicator or code has this value, so the assembler refuses it. */
const TOO_LONG = 0

const assembler = /* @__PURE__ */ new RecordAssembler()
const field = /* @__PURE__ */ new PendingField()

/** Reads a datum that `skipDatum` has passed. Undefined if it is not an ordinary record. */
export function parseByLayout(cursor: ByteCursor, { branch, members }: Layout): MarcRecord | undefined {
  const words = wordsOf(cursor.bytes)
  if (!takeBranch(cursor, branch)) return undefined
  assembler.begin()
  for (const member of members) {
    if (!takeBranch(cursor, member.branch)) return undefined
    if (member.part === LEADER) {
      if (cursor.varint() !== 48) return undefined
      assembler.leader(words, cursor.at)
      cursor.at += 24
    } else if (member.items) {
      for (let left = readBlock(cursor); left > 0; left = left - 1 || readBlock(cursor))
        if (!parseField(cursor, member.items, words)) return undefined
    }
  }
  return assembler.finish()
}

function parseField(cursor: ByteCursor, { branch, members }: Layout, words: DataView): boolean {
  if (!takeBranch(cursor, branch)) return false
  field.begin()
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!
    if (!takeBranch(cursor, member.branch)) return false
    switch (member.part) {
      case TAG:
        if (cursor.varint() !== 6) return false
        field.tagAt = cursor.at
        cursor.at += 3
        break
      case INDICATOR1:
        field.ind1 = readCharacter(cursor)
        break
      case INDICATOR2:
        field.ind2 = readCharacter(cursor)
        break
      case SUBFIELDS:
        for (let left = readBlock(cursor); left > 0; left = left - 1 || readBlock(cursor))
          if (!parseSubfield(cursor, member.items!)) return false
    }
  }
  if (field.isOnly(CODE_A) && isStandardControlTag(cursor.bytes, field.tagAt)) return false
  field.addTo(assembler, words, field.isOnly(PendingField.EMPTY))
  return true
}

function parseSubfield(cursor: ByteCursor, { branch, members }: Layout): boolean {
  if (!takeBranch(cursor, branch)) return false
  let code = 0
  let start = 0
  let length = 0
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!
    if (!takeBranch(cursor, member.branch)) return false
    if (member.part === CODE) code = readCharacter(cursor)
    else if (member.part === VALUE) {
      length = cursor.varint() >>> 1
      start = cursor.at
      cursor.at += length
    }
  }
  return field.addSubfield(code, start, start + length)
}

function readCharacter(cursor: ByteCursor): number {
  const length = cursor.varint() >>> 1
  cursor.at += length
  if (length === 1) return cursor.bytes[cursor.at - 1]!
  return length === 0 ? PendingField.EMPTY : TOO_LONG
}

/** How many items the next block of an array has. A negative count, which is odd, is followed by a size. */
function readBlock(cursor: ByteCursor): number {
  const doubled = cursor.varint()
  if (doubled & 1) cursor.varint()
  return (doubled + 1) >>> 1
}
