import { decodeLatin1, decodeUtf8 } from '../bytes/native.js'
import { type Charset, charsetNamed, marc8, utf8 } from '../charsets/charset.js'
import type { DecodeContext, Decoder, Frame } from '../codec/format.js'
import type { Field, RecordData } from '../record/field.js'
import { createStoredRecord } from '../record/marc-record.js'
import { declareUnicode, unimarcCharacterSets } from '../record/unimarc.js'
import { chooseCharset } from './choose-charset.js'
import { readLeader } from './layout.js'
import { locateFields, type RecordLayout } from './locate-fields.js'
import { FieldParser } from './parse-field.js'
import { readRegularFields } from './regular.js'
import { createSplitter } from './split.js'

export interface Iso2709ReadOptions {
  /** `marc8`, `utf8`, `iso5426` or a `TextDecoder` label. By default each record's leader/09 decides. */
  encoding?: string
}

const UNICODE = 0x61

export function createDecoder(context: DecodeContext, { encoding }: Iso2709ReadOptions): Decoder {
  const named = encoding === undefined ? undefined : charsetNamed(encoding)
  return {
    split: createSplitter(),
    parse: (frame) => parseRegular(frame, named) ?? parseIrregular(frame, named, context),
  }
}

function parseRegular({ bytes, start, end }: Frame, named: Charset | undefined): RecordData | undefined {
  const charset = named ?? (bytes[start + 9] === UNICODE ? utf8 : marc8)
  const stored = readRegularFields(bytes, start, end)
  if (!stored) return undefined
  // ASCII is the same in every charset, but for MARC-8's character references.
  if (charset !== utf8 && !stored.isAscii) return undefined
  if (charset === marc8 && hasReference(bytes, stored.base, end)) return undefined
  return createStoredRecord(readLeader(bytes, start, UNICODE), stored)
}

function hasReference(bytes: Uint8Array, start: number, end: number): boolean {
  return decodeLatin1(bytes, start, end).includes('&#')
}

function parseIrregular(frame: Frame, named: Charset | undefined, context: DecodeContext): RecordData {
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
  if (unimarcSets !== undefined) return { leader, fields: declareUnicode({ leader, fields }) }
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
