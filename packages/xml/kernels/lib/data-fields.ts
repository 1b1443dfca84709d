import { DATA_LIMIT, endField } from '../../../core/kernels/lib/assemble'
import { DELIMITER } from '../../../core/kernels/lib/iso2709'
import {
  CODE,
  code,
  codeAt,
  IND1,
  IND2,
  ind1,
  ind1At,
  ind2,
  ind2At,
  isEmpty,
  readAttributes,
  TAG,
  tag,
  tagAt,
} from './attributes'
import { isNamed, prefixLength, skipEndTag } from './elements'
import {
  areKeys,
  BETWEEN_FIELDS,
  CODE_AT,
  forget,
  IND1_AT,
  IND2_AT,
  isRepeated,
  LENGTH,
  markKey,
  partOf,
  remember,
  TAG_AT,
  WITHIN_FIELD,
} from './joints'
import { skipToTag } from './syntax'
import { copyText, textEnd } from './text'

/** Where the data written so far end. */
export let fieldsEnd: usize = 0
let end: usize = 0
/** Those of the open field. */
let fieldStart: usize = 0
let fieldTag: u32 = 0

function openDataField(from: usize): usize {
  const at = readAttributes(from, TAG | IND1 | IND2, false)
  fieldStart = fieldsEnd
  fieldTag = tag
  store<u16>(fieldsEnd, ind1 | (ind2 << 8))
  fieldsEnd += 2
  return isEmpty ? 0 : at
}

/** Reads a data field and those that follow it, and writes their data at `to`. */
export function readDataFields(from: usize, to: usize, inputEnd: usize): usize {
  fieldsEnd = to
  end = inputEnd
  forget(WITHIN_FIELD)
  forget(BETWEEN_FIELDS)
  let at = openDataField(from)
  let jointStart: usize = 0
  let joint = WITHIN_FIELD
  for (at = skipToTag(at); at !== 0 && fieldsEnd <= DATA_LIMIT; at = skipToTag(at)) {
    if (isNamed(at + 1, 'subfield')) {
      at = readAttributes(at + 1 + prefixLength + 8, CODE, false)
      store<u16>(fieldsEnd, (code << 8) | DELIMITER)
      fieldsEnd += 2
      if (at === 0 || isEmpty) {
        jointStart = 0
        continue
      }
      if (jointStart !== 0) learn(joint, jointStart, at)
      jointStart = readRepeats(at)
      joint = WITHIN_FIELD
      at = skipEndTag(jointStart, 'subfield')
    } else {
      // Without subfields, a data field's bytes would look like a control field's.
      fieldsEnd = fieldsEnd === fieldStart + 2 ? 0 : endField(fieldTag, fieldStart, fieldsEnd)
      at = fieldsEnd === 0 ? 0 : skipToTag(skipEndTag(at, 'datafield'))
      if (at === 0 || !isNamed(at + 1, 'datafield')) return at
      at = openDataField(at + 1 + prefixLength + 9)
      joint = BETWEEN_FIELDS
    }
  }
  return 0
}

function learn(joint: usize, start: usize, stop: usize): void {
  remember(joint, start, stop)
  markKey(joint, CODE_AT, codeAt, 1)
  if (joint === WITHIN_FIELD) return
  markKey(joint, TAG_AT, tagAt, 3)
  markKey(joint, IND1_AT, ind1At, 1)
  markKey(joint, IND2_AT, ind2At, 1)
}

/** Reads a subfield's text, and goes on while known joints follow. Returns where the last text ends. */
function readRepeats(from: usize): usize {
  let at = from
  let to = fieldsEnd
  while (true) {
    at = inline.always(copyText(at, to))
    if (at === 0) return 0
    to = textEnd
    if (inline.always(isRepeated(WITHIN_FIELD, at, end))) {
      const key: u32 = load<u8>(at + partOf(WITHIN_FIELD, CODE_AT))
      if (!inline.always(areKeys(i8x16.splat(i8(key))))) break
      store<u16>(to, (key << 8) | DELIMITER)
      to += 2
      at += partOf(WITHIN_FIELD, LENGTH)
    } else if (inline.always(isRepeated(BETWEEN_FIELDS, at, end))) {
      const nextTag = load<u32>(at + partOf(BETWEEN_FIELDS, TAG_AT)) & 0xffffff
      const key: u32 = load<u8>(at + partOf(BETWEEN_FIELDS, CODE_AT))
      const first: u32 = load<u8>(at + partOf(BETWEEN_FIELDS, IND1_AT))
      const second: u32 = load<u8>(at + partOf(BETWEEN_FIELDS, IND2_AT))
      const indicators = first | (second << 8)
      const keys = i32x4.replace_lane(i32x4.splat(nextTag | (key << 24)), 0, indicators * 0x10001)
      if (!inline.always(areKeys(keys))) break
      to = inline.always(endField(fieldTag, fieldStart, to))
      if (to === 0) return 0
      fieldStart = to
      fieldTag = nextTag
      store<u32>(to, indicators | (u32(DELIMITER) << 16) | (key << 24))
      to += 4
      at += partOf(BETWEEN_FIELDS, LENGTH)
    } else break
  }
  fieldsEnd = to
  return at
}
