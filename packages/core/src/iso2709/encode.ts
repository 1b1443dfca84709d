import { ByteWriter } from '../bytes/byte-writer.js'
import { span } from '../bytes/native.js'
import { writeMarc8 } from '../charsets/encode.js'
import type { EncodeContext, RowEncoder } from '../codec/format.js'
import { expectOneOf } from '../context/options.js'
import { MarcError } from '../errors.js'
import { type Field, isDataField, type RecordData } from '../record/field.js'
import { type MarcRecord, storedFieldsOf } from '../record/marc-record.js'
import { declareUnicode, unimarcCharacterSets } from '../record/unimarc.js'
import { layOutRecord } from '../record/view.js'
import {
  BASE_ADDRESS_AT,
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  LEADER_LENGTH,
  MARC8,
  MAX_FIELD_LENGTH,
  MAX_RECORD_LENGTH,
  RECORD_TERMINATOR,
  readTag,
  UNICODE,
  writeNumber,
} from '../scan/layout.js'
import { checkWritableField, writableLeader } from './writable.js'

export interface Iso2709WriteOptions {
  /** `utf8` (the default) or `marc8`. */
  encoding?: string
  /** Writes a field over 9,999 bytes or a record over 99,999 with capped numbers, as catalogues do. */
  oversize?: boolean
}

/** Encoded fields that lie one after another. */
interface EncodedFields {
  bytes: Uint8Array
  fieldCount: number
  tagAt: ArrayLike<number>
  /** Where each field starts, and then where the last one ends. */
  fieldAt: ArrayLike<number>
}

export function createEncoder(context: EncodeContext, options: Iso2709WriteOptions): RowEncoder {
  const name =
    options.encoding === undefined ? undefined : String(options.encoding).toLowerCase().replace('-', '')
  const isMarc8 = expectOneOf('the encoding of ISO 2709 output', name, ['utf8', 'marc8']) === 'marc8'
  const oversize = options.oversize === true
  const scratch = new ByteWriter()

  return {
    write(record: MarcRecord, out: ByteWriter): void {
      const start = out.length
      const leader = writableLeader(record.leader, context)
      const stored = isMarc8 ? undefined : storedFieldsOf(record)
      let coding: number | undefined = isMarc8 ? MARC8 : UNICODE
      if (stored && !stored.built) {
        out.writeBytes(span(stored.bytes, stored.start, stored.end))
      } else if (stored) {
        for (const field of stored.built!) if (field) checkWritableField(field, context)
        writeFields(layOutRecord(record), oversize, out)
      } else {
        for (const field of record.fields) checkWritableField(field, context)
        const isUnimarc = unimarcCharacterSets(record) !== undefined
        if (isUnimarc && isMarc8)
          throw new MarcError('UNSUPPORTED', 'a UNIMARC record cannot declare MARC-8; write it as UTF-8')
        const content: RecordData = isUnimarc ? { leader, fields: declareUnicode(record) } : record
        writeFields(
          isMarc8 ? encodeFieldsAsMarc8(record.fields, scratch) : layOutRecord(content),
          oversize,
          out,
        )
        if (isUnimarc) coding = undefined
      }
      const { bytes } = out
      for (let at = 5; at < BASE_ADDRESS_AT; at++) bytes[start + at] = leader.charCodeAt(at)
      for (let at = BASE_ADDRESS_AT + 5; at < LEADER_LENGTH; at++) bytes[start + at] = leader.charCodeAt(at)
      if (coding === undefined) return
      bytes[start + 9] = coding
      if (leader[9] !== 'a' && leader[9] !== ' ')
        context.warn(
          'INVALID_LEADER',
          `expected a blank or "a" in leader/09, found "${leader[9]}"; wrote the true encoding`,
        )
    },
  }
}

/** Writes a record but for the leader's codes. */
function writeFields(
  { bytes: source, fieldCount, tagAt, fieldAt }: EncodedFields,
  oversize: boolean,
  out: ByteWriter,
): void {
  const dataStart = fieldAt[0]!
  const base = LEADER_LENGTH + fieldCount * ENTRY_LENGTH + 1
  const length = base + fieldAt[fieldCount]! - dataStart + 1
  out.reserve(length)
  const { bytes, length: start } = out
  for (let field = 0, entry = start + LEADER_LENGTH; field < fieldCount; field++, entry += ENTRY_LENGTH) {
    const fieldLength = fieldAt[field + 1]! - fieldAt[field]!
    if (fieldLength > MAX_FIELD_LENGTH && !oversize) {
      throw new MarcError('FIELD_TOO_LONG', tooLong('field', fieldLength, '9,999'), {
        tag: readTag(source, tagAt[field]!),
      })
    }
    for (let byte = 0; byte < 3; byte++) bytes[entry + byte] = source[tagAt[field]! + byte]!
    writeNumber(bytes, entry + 3, 4, Math.min(fieldLength, MAX_FIELD_LENGTH))
    writeNumber(bytes, entry + 7, 5, Math.min(fieldAt[field]! - dataStart, MAX_RECORD_LENGTH))
  }
  if (length > MAX_RECORD_LENGTH && !oversize)
    throw new MarcError('RECORD_TOO_LONG', tooLong('record', length, '99,999'))
  writeNumber(bytes, start, 5, Math.min(length, MAX_RECORD_LENGTH))
  writeNumber(bytes, start + BASE_ADDRESS_AT, 5, Math.min(base, MAX_RECORD_LENGTH))
  bytes[start + base - 1] = FIELD_TERMINATOR
  bytes.set(source.subarray(dataStart, fieldAt[fieldCount]!), start + base)
  bytes[start + length - 1] = RECORD_TERMINATOR
  out.length = start + length
}

function tooLong(what: string, length: number, limit: string): string {
  return `ISO 2709 holds ${limit} bytes in a ${what}, and this one has ${length}; use another format, or the oversize option`
}

function encodeFieldsAsMarc8(fields: Field[], out: ByteWriter): EncodedFields {
  out.length = 0
  for (const { tag } of fields) out.writeText(tag)
  const fieldAt = [out.length]
  for (const field of fields) {
    if (isDataField(field)) {
      out.writeText(field.ind1 + field.ind2)
      for (const { code, value } of field.subfields) {
        if (code > '\x7e' || code < ' ') {
          throw new MarcError('UNWRITABLE_CHARACTER', 'MARC-8 needs a printable ASCII subfield code', {
            tag: field.tag,
            subfield: code,
          })
        }
        out.writeByte(DELIMITER)
        out.writeText(code)
        writeMarc8(value, out)
      }
    } else writeMarc8(field.value, out)
    out.writeByte(FIELD_TERMINATOR)
    fieldAt.push(out.length)
  }
  return { bytes: out.bytes, fieldCount: fields.length, tagAt: fields.map((_, index) => index * 3), fieldAt }
}
