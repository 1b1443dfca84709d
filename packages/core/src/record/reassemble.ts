// New stored bytes for a record, from fields of an old one and new ones.
import { ByteWriter, copyBytes } from '../bytes/byte-writer.js'
import { span, wordsOf } from '../bytes/native.js'
import { Slab } from '../bytes/slab.js'
import {
  BASE_ADDRESS_AT,
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  isPrintable,
  LEADER_LENGTH,
  MAX_FIELD_LENGTH,
  MAX_RECORD_LENGTH,
  RECORD_TERMINATOR,
  readNumber,
  writeNumber,
} from '../scan/layout.js'
import { type Field, isDataField } from './field.js'
import { StoredFields } from './stored-fields.js'

/** A field, or the position of one that is still only bytes. */
export type Slot = Field | number

let scratch: { one: ByteWriter; other: ByteWriter; slab: Slab } | undefined
let isShortLived = false
/** Of the record that is being written. */
let isAscii = true

/**
 * A draft that is finished during `work` is valid only until one of another record is. That saves a copy and
 * its garbage, where each record is written before the next is read.
 */
export function withShortLivedDrafts<Result>(work: () => Result): Result {
  isShortLived = true
  try {
    return work()
  } finally {
    isShortLived = false
  }
}

/** Undefined where the result is not regular, so that the plain path can say what is wrong. */
export function reassemble(source: StoredFields, slots: Slot[]): StoredFields | undefined {
  if (slots.length === 0) return undefined
  isAscii = source.isAscii
  scratch ??= { one: new ByteWriter(), other: new ByteWriter(), slab: new Slab() }
  const { one, other, slab } = scratch
  const out = source.bytes === one.bytes ? other : one
  const base = LEADER_LENGTH + slots.length * ENTRY_LENGTH + 1
  out.length = 0
  out.writeRange(wordsOf(source.bytes), source.start, source.start + LEADER_LENGTH)
  out.reserve(base)
  out.length = base
  for (let index = 0; index < slots.length; ) {
    const slot = slots[index]!
    const entry = LEADER_LENGTH + index * ENTRY_LENGTH
    let count = 1
    if (typeof slot === 'number') {
      while (slots[index + count] === slot + count) count++
      copyRun(source, slot, count, out, entry, base)
    } else if (!writeField(slot, out, entry, base)) return undefined
    if (out.length >= MAX_RECORD_LENGTH) return undefined
    index += count
  }
  out.writeByte(RECORD_TERMINATOR)
  const { bytes, length } = out
  writeNumber(bytes, 0, 5, length)
  writeNumber(bytes, BASE_ADDRESS_AT, 5, base)
  bytes[base - 1] = FIELD_TERMINATOR
  if (isShortLived) return new StoredFields(bytes, 0, base, length, slots.length, isAscii)
  const start = slab.claim(length)
  slab.bytes.set(span(bytes, 0, length), start)
  return new StoredFields(slab.bytes, start, start + base, start + length, slots.length, isAscii)
}

/** Copies neighbouring fields and their directory entries. */
function copyRun(
  source: StoredFields,
  first: number,
  count: number,
  out: ByteWriter,
  entry: number,
  base: number,
): void {
  const from = source.entryAt(first)
  const last = source.entryAt(first + count - 1)
  const start = readNumber(source.bytes, from + 7, 5)
  const end = readNumber(source.bytes, last + 7, 5) + readNumber(source.bytes, last + 3, 4)
  const shift = out.length - base - start
  copyBytes(wordsOf(source.bytes), from, last + ENTRY_LENGTH, out.words, entry)
  if (shift !== 0) {
    for (let at = entry + 7; at < entry + count * ENTRY_LENGTH; at += ENTRY_LENGTH)
      writeNumber(out.bytes, at, 5, readNumber(out.bytes, at, 5) + shift)
  }
  out.writeBytes(span(source.bytes, source.base + start, source.base + end))
}

/** False for a field that would be read back as another. */
function writeField(field: Field, out: ByteWriter, entry: number, base: number): boolean {
  const start = out.length
  if (!isDataField(field)) {
    if (!field.tag.startsWith('00') || !writeValue(field.value, out)) return false
  } else {
    if (field.tag.startsWith('00')) return false
    if (field.subfields.length === 0 || !writeMark(field.ind1, out) || !writeMark(field.ind2, out))
      return false
    for (const { code, value } of field.subfields) {
      out.writeByte(DELIMITER)
      if (!writeMark(code, out) || !writeValue(value, out)) return false
    }
  }
  out.writeByte(FIELD_TERMINATOR)
  if (out.length - start > MAX_FIELD_LENGTH) return false
  for (let at = 0; at < 3; at++) out.bytes[entry + at] = field.tag.charCodeAt(at)
  writeNumber(out.bytes, entry + 3, 4, out.length - start)
  writeNumber(out.bytes, entry + 7, 5, start - base)
  return true
}

function writeMark(mark: string, out: ByteWriter): boolean {
  const code = mark.charCodeAt(0)
  out.writeByte(code)
  return mark.length === 1 && code < 0x80 && isPrintable(code)
}

const PLAIN = /^[ -~]*$/
const CONTROL = /\p{Cc}/u

function writeValue(value: string, out: ByteWriter): boolean {
  if (!PLAIN.test(value)) {
    if (CONTROL.test(value) || !value.isWellFormed()) return false
    isAscii = false
  }
  out.writeText(value)
  return true
}
