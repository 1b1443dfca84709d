// A record that JSON carries in a string: more JSON, ISO 2709 or MARCXML.

import { type Codec, type DecodeContext, iso2709, MarcError, type RecordData } from '@mrrc/core'
import { isObject } from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'
import { fromAnyDialect } from './dialects.js'

export type XmlParser = Pick<Codec, 'decode'>

export interface Reading {
  context: DecodeContext
  xml: XmlParser | undefined
  /** Reads a record from JSON text. */
  readJson(bytes: Uint8Array): RecordData
}

export function readEmbedded(content: unknown, key: string, reading: Reading): RecordData {
  if (isObject(content)) return fromAnyDialect(content, reading.context)
  const text = typeof content === 'string' ? content.trimStart() : ''
  if (/^UN[AB]/.test(text)) throw new MarcError('UNSUPPORTED', `"${key}" holds EDIFACT, which is not MARC`)
  if (/\p{Surrogate}/u.test(text))
    reading.context.salvage('INVALID_ENCODING', `"${key}" has half of a surrogate pair`, 'used U+FFFD')
  const encoder = new TextEncoder()
  if (text.startsWith('{')) return reading.readJson(encoder.encode(text))
  if (/^\d{5}/.test(text)) return decodeOne(iso2709, encoder.encode(text), key, reading.context)
  if (!text.startsWith('<'))
    throw new MarcError('MALFORMED', `expected a record in "${key}", found ${quote(content)}`)
  if (!reading.xml) {
    throw new MarcError(
      'UNSUPPORTED',
      `"${key}" holds XML; read it with @mrrc/formats, or pass marcxml from @mrrc/xml to createJsonCodecs`,
    )
  }
  // The string is already decoded, whatever encoding its declaration names.
  return decodeOne(reading.xml, encoder.encode(text.replace(/^<\?xml\s[^>]*>/, '')), key, reading.context)
}

/** Places within the string would mislead, so problems keep only their tag and subfield. */
function decodeOne(codec: XmlParser, bytes: Uint8Array, key: string, context: DecodeContext): RecordData {
  let records: RecordData[]
  try {
    records = codec.decode(bytes, {
      ...context.limits,
      strictness: context.strictness,
      onWarning: ({ code, reason, tag, subfield }) => context.warn(code, reason, { tag, subfield }),
    })
  } catch (error) {
    if (!(error instanceof MarcError)) throw error
    const { code, reason, tag, subfield } = error
    context.controlNumber = error.controlNumber
    throw new MarcError(code === 'WRONG_FORMAT' ? 'MALFORMED' : code, `in "${key}", ${reason}`, {
      tag,
      subfield,
    })
  }
  if (records.length === 1) return records[0]!
  throw new MarcError('MALFORMED', `expected one record in "${key}", found ${records.length}`)
}
