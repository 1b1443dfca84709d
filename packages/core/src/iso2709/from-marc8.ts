import { ByteWriter } from '../bytes/byte-writer.js'
import { Slab } from '../bytes/slab.js'
import { transcodeMarc8 } from '../charsets/transcode.js'
import type { Frame } from '../codec/format.js'
import { readRegularFields } from '../record/regular.js'
import type { StoredFields } from '../record/stored-fields.js'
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

const out = /* @__PURE__ */ new ByteWriter()
const slab = /* @__PURE__ */ new Slab()

/** The fast path for MARC-8: rewrites a sound record as a regular one in UTF-8. Undefined for any other. */
export function readMarc8Fields({ bytes, start, end }: Frame): StoredFields | undefined {
  const headLength = readNumber(bytes, start + BASE_ADDRESS_AT, 5)
  const base = start + headLength
  if (readNumber(bytes, start, 5) !== end - start || headLength <= LEADER_LENGTH || base >= end)
    return undefined
  if (bytes[end - 1] !== RECORD_TERMINATOR || (headLength - 1) % ENTRY_LENGTH !== 0) return undefined

  out.length = 0
  out.writeBytes(bytes.subarray(start, base))
  let at = base
  for (let entry = LEADER_LENGTH; entry < headLength - 1; entry += ENTRY_LENGTH) {
    const fieldEnd = at + readNumber(bytes, start + entry + 3, 4)
    if (readNumber(bytes, start + entry + 7, 5) !== at - base || fieldEnd <= at || fieldEnd >= end)
      return undefined
    const fieldStart = out.length
    if (
      bytes[fieldEnd - 1] !== FIELD_TERMINATOR ||
      !isPrintable(bytes[at]!) ||
      !transcodeMarc8(bytes, at, fieldEnd, out)
    )
      return undefined
    // Indicators are two bytes, however many characters some other bytes would make.
    if (
      (bytes[at + 2] === DELIMITER) !==
      (out.length - fieldStart > 2 && out.bytes[fieldStart + 2] === DELIMITER)
    )
      return undefined
    if (out.length - fieldStart > MAX_FIELD_LENGTH || out.length >= MAX_RECORD_LENGTH) return undefined
    writeNumber(out.bytes, entry + 3, 4, out.length - fieldStart)
    writeNumber(out.bytes, entry + 7, 5, fieldStart - headLength)
    at = fieldEnd
  }
  if (at !== end - 1) return undefined
  out.writeByte(RECORD_TERMINATOR)
  writeNumber(out.bytes, 0, 5, out.length)
  const from = slab.claim(out.length)
  slab.bytes.set(out.bytes.subarray(0, out.length), from)
  return readRegularFields(slab.bytes, from, from + out.length)
}
