// The gate of the fast path. A record that passes needs no repair and no warning, so its fields can be
// built later without a check. Every other record takes the slow path in iso2709/decode.ts.
import { findEncodedTwice } from '../charsets/encoded-twice.js'
import {
  BASE_ADDRESS_AT,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  LEADER_LENGTH,
  RECORD_TERMINATOR,
  readNumber,
} from '../scan/layout.js'
import { BEYOND_ASCII, ENCODED_TWICE, HAS_008, HAS_200 } from '../scan/plain-scanner.js'
import { scanner } from '../scan/scanner.js'
import { StoredFields } from './stored-fields.js'

/**
 * The fields of the record in `bytes[start..end)` if it is regular: true lengths, fields in directory order,
 * UTF-8, ASCII tags, indicators and codes, no control character in its text, and not UNIMARC.
 * `unless` holds flags of plain-scanner.ts that rule a record out as well.
 */
export function readRegularFields(
  bytes: Uint8Array,
  start: number,
  end: number,
  unless = 0,
): StoredFields | undefined {
  if (readNumber(bytes, start, 5) !== end - start || bytes[end - 1] !== RECORD_TERMINATOR) return undefined
  const base = start + readNumber(bytes, start + BASE_ADDRESS_AT, 5)
  const directoryLength = base - 1 - start - LEADER_LENGTH
  if (directoryLength <= 0 || directoryLength % ENTRY_LENGTH !== 0) return undefined
  if (base >= end || bytes[base - 1] !== FIELD_TERMINATOR) return undefined

  const count = (directoryLength / ENTRY_LENGTH) | 0
  const flags = scanner().inspect(bytes, start, base, end, count, unless)
  if (flags === 0 || (flags & unless & ~ENCODED_TWICE) !== 0) return undefined
  return readInspectedFields(bytes, start, end, flags)
}

/** The fields of a record for which a kernel's `inspect` gave these flags, unless they show a doubt. */
export function readInspectedFields(
  bytes: Uint8Array,
  start: number,
  end: number,
  flags: number,
): StoredFields | undefined {
  const base = start + readNumber(bytes, start + BASE_ADDRESS_AT, 5)
  const count = ((base - 1 - start - LEADER_LENGTH) / ENTRY_LENGTH) | 0
  // A quick part of the rule in unimarc.ts.
  const mayBeUnimarc = (flags & HAS_008) === 0 && ((flags & HAS_200) !== 0 || bytes[start + 23] !== 0x30)
  const isAscii = (flags & BEYOND_ASCII) === 0
  if (mayBeUnimarc) return undefined
  if ((flags & ENCODED_TWICE) !== 0 && findEncodedTwice(bytes, base, end)) return undefined
  return new StoredFields(bytes, start, base, end, count, isAscii)
}
