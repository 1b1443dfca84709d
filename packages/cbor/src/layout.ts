// The bytes that lie between the values of a record, as this package and most libraries write it.
import { Literal } from '@mrrc/core/tools'

// Major types (RFC 8949, 3.1), in the top three bits of an item's first byte.
export const NEGATIVE = 0x20
export const BYTES = 0x40
export const TEXT = 0x60
export const ARRAY = 0x80
export const MAP = 0xa0
export const TAG = 0xc0
export const SIMPLE = 0xe0
export const BREAK = 0xff

export const RECORD_START = /* @__PURE__ */ new Literal('\xa2\x66leader\x78\x18')
export const LEADER_KEY = /* @__PURE__ */ new Literal('\x66leader\x78\x18')
export const FIELDS_KEY = /* @__PURE__ */ new Literal('\x66fields')
export const FIELD_START = /* @__PURE__ */ new Literal('\xa4\x63tag\x63')
export const INDICATOR1_KEY = /* @__PURE__ */ new Literal('\x6aindicator1\x61')
export const INDICATOR2_KEY = /* @__PURE__ */ new Literal('\x6aindicator2\x61')
export const SUBFIELDS_KEY = /* @__PURE__ */ new Literal('\x69subfields')
export const SUBFIELD_START = /* @__PURE__ */ new Literal('\xa2\x64code')
export const VALUE_KEY = /* @__PURE__ */ new Literal('\x65value')
export const CONTROL_KEY = /* @__PURE__ */ new Literal('\x67control')
/** Tag 55799 (RFC 8949, 3.4.6). */
export const SELF_DESCRIBE = /* @__PURE__ */ new Literal('\xd9\xd9\xf7')

export const BLANK = 0x20
export const CODE_A = 0x61

export function isControlTag(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0x30 && bytes[at + 1] === 0x30
}

/** Writes an item's type and length in the shortest form. Returns the position after it. */
export function writeHead(target: DataView, at: number, major: number, count: number): number {
  if (count < 24) {
    target.setUint8(at, major | count)
    return at + 1
  }
  if (count < 0x100) {
    target.setUint16(at, ((major | 24) << 8) | count)
    return at + 2
  }
  if (count < 0x10000) {
    target.setUint8(at, major | 25)
    target.setUint16(at + 1, count)
    return at + 3
  }
  target.setUint8(at, major | 26)
  target.setUint32(at + 1, count)
  return at + 5
}
