import { decodeLatin1, decodeUtf8 } from '../bytes/native.js'
import { type Charset, charsetNamed, marc8, nameOfCharset, utf8 } from '../charsets/charset.js'
import { reportEncodedTwice } from '../charsets/encoded-twice.js'
import { weighEvidence } from '../charsets/evidence.js'
import type { DecodeContext, Decoder, Frame } from '../codec/format.js'
import { quote } from '../errors.js'
import type { Field, RecordData } from '../record/field.js'
import { createStoredRecord } from '../record/marc-record.js'
import { readRegularFields } from '../record/regular.js'
import type { StoredFields } from '../record/stored-fields.js'
import { declareUnicode, unimarcCharacterSets } from '../record/unimarc.js'
import { DELIMITER, MARC8, MAX_RECORD_LENGTH, readLeader, UNICODE } from '../scan/layout.js'
import { BEYOND_ASCII, ENCODED_TWICE, HAS_REFERENCE } from '../scan/plain-scanner.js'
import { chooseCharset } from './choose-charset.js'
import { readMarc8Fields } from './from-marc8.js'
import { locateFields, type RecordLayout } from './locate-fields.js'
import { FieldParser } from './parse-field.js'
import { createSplitter } from './split.js'

export interface Iso2709ReadOptions {
  /** `marc8`, `utf8`, `iso5426` or a `TextDecoder` label. By default each record's leader/09 decides. */
  encoding?: string
  /** Told the encoding of each record, since leader/09 no longer shows it once the record is read. */
  onEncoding?: (name: string) => void
}

export function createDecoder(context: DecodeContext, { encoding, onEncoding }: Iso2709ReadOptions): Decoder {
  const named = encoding === undefined ? undefined : charsetNamed(encoding)
  const noteCharset = (charset: Charset): void => {
    context.encoding = encoding ?? nameOfCharset(charset)
    onEncoding?.(context.encoding)
  }
  const takesAnyLength = context.limits.maxRecordBytes >= MAX_RECORD_LENGTH
  return {
    split: createSplitter(!named && !onEncoding && context.strictness !== 'strict' && takesAnyLength),
    parse(frame) {
      const coding = frame.bytes[frame.start + 9]
      const declared = named ?? (coding === UNICODE ? utf8 : coding === MARC8 ? marc8 : undefined)
      const record = declared && parseRegular(frame, declared, named !== undefined, context)
      if (!record) return parseIrregular(frame, named, context, noteCharset)
      noteCharset(declared)
      return record
    },
  }
}

function parseRegular(
  frame: Frame,
  charset: Charset,
  isNamed: boolean,
  context: DecodeContext,
): RecordData | undefined {
  const { bytes, start, end } = frame
  // ASCII is the same in every charset, but for MARC-8's character references.
  const unless =
    charset === utf8 ? ENCODED_TWICE : charset === marc8 ? BEYOND_ASCII | HAS_REFERENCE : BEYOND_ASCII
  let stored = readRegularFields(bytes, start, end, unless)
  if (!stored && charset === marc8)
    stored = isNamed ? readMarc8Fields(frame) : readIfTrulyMarc8(frame, context)
  return stored && createStoredRecord(readLeader(bytes, start, UNICODE), stored)
}

function readIfTrulyMarc8(frame: Frame, context: DecodeContext): StoredFields | undefined {
  const stored = readMarc8Fields(frame)
  if (!stored || stored.isAscii) return stored
  const base = frame.start + stored.base - stored.start
  const { verdict, hasUtf8Value, strayUtf8At } = weighEvidence(frame.bytes, base, frame.end, DELIMITER)
  if (hasUtf8Value || strayUtf8At >= 0 || verdict === 'doubtful' || verdict === 'windows1252')
    return undefined
  if (verdict === 'unproven') context.tally('unprovenMarc8')
  return stored
}

function parseIrregular(
  frame: Frame,
  named: Charset | undefined,
  context: DecodeContext,
  noteCharset: (charset: Charset) => void,
): RecordData {
  const { bytes } = frame
  const layout = locateFields(frame, context)
  const { leader, data } = layout
  const id = layout.fields.find(({ tag }) => tag === '001')
  context.controlNumber = id && decodeUtf8(bytes, id.start, id.end)

  const unimarcSets = unimarcCharacterSets(outline(bytes, layout))
  const charset =
    named ?? chooseCharset(bytes, data.start, data.end, { coding: leader[9], unimarcSets }, context)
  const parser = new FieldParser(frame, charset, context)
  const fields = layout.fields.map((field) => parser.parse(field))
  if (charset === utf8) reportEncodedTwice(bytes, data.start, data.end, context)
  noteCharset(charset)
  if (unimarcSets !== undefined) return { leader, fields: declareUnicode({ leader, fields }) }
  if (!named && leader.length === 24 && !' a'.includes(leader[9]!)) {
    context.repair(
      'INVALID_LEADER',
      `expected a blank or "a" in leader/09, found ${quote(leader[9])}`,
      'set it to "a"',
    )
  }
  return { leader: leader.length > 9 ? `${leader.slice(0, 9)}a${leader.slice(10)}` : leader, fields }
}

/** As much of a record as tells UNIMARC from MARC 21, before its text can be decoded. */
function outline(bytes: Uint8Array, { leader, fields }: RecordLayout): RecordData {
  const sketch = fields.map(({ tag, start, end }): Field => {
    const value = tag === '100' ? /\x1fa([^\x1f]*)/.exec(decodeLatin1(bytes, start, end))?.[1] : undefined
    return value === undefined
      ? { tag, value: '' }
      : { tag, ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value }] }
  })
  return { leader, fields: sketch }
}
