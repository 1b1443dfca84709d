// The fast path: turns one <record> into ISO 2709. Whatever it declines goes to src/parse-any.ts, and a
// property test holds the two to the same result.
import { beginRecord, DATA, DATA_LIMIT, endField } from '../../core/kernels/lib/assemble'
import { DELIMITER, LEADER_LENGTH } from '../../core/kernels/lib/iso2709'
import { endInput, HEAD, INPUT, INPUT_SIZE, OUTPUT, sealRecord } from '../../core/kernels/lib/parser'
import { CODE, code, IND1, IND2, ind1, ind2, isEmpty, readAttributes, TAG, tag } from './lib/attributes'
import {
  COLON,
  GREATER_THAN,
  isAt,
  isSame,
  LESS_THAN,
  SLASH,
  skipName,
  skipSpace,
  skipToTag,
} from './lib/syntax'
import { copyText, textEnd } from './lib/text'

export { HEAD, INPUT, INPUT_SIZE, OUTPUT }

/** That of the record's prefix, with its colon. Every element in the record must have the same prefix. */
let prefixLength: usize = 0
/** Where the record's data end so far. */
let out: usize = 0

export function parse(length: usize): i32 {
  const end = endInput(length)
  const nameEnd = skipName(INPUT + 1)
  if (load<u8>(INPUT) !== LESS_THAN || nameEnd === 0) return 0
  prefixLength = load<u8>(nameEnd) === COLON ? nameEnd - INPUT : 0
  if (!isNamed(INPUT + 1, 'record')) return 0
  let at = readAttributes(INPUT + 1 + prefixLength + 6, 0, true)
  if (at === 0 || isEmpty) return 0

  beginRecord()
  out = DATA
  let leaders = 0
  for (at = skipToTag(at); at !== 0; at = inline.always(skipToTag(at))) {
    const local = at + 1 + prefixLength
    if (inline.always(isNamed(at + 1, 'datafield'))) at = readDataField(local + 9)
    else if (isNamed(at + 1, 'controlfield')) at = readControlField(local + 12)
    else if (isNamed(at + 1, 'leader') && leaders++ === 0) at = readLeader(local + 6)
    else return leaders === 1 && skipEndTag(at, 'record') === end ? sealRecord(out) : 0
  }
  return 0
}

/** Whether the name at `at` starts with the record's prefix and `local`. */
function isNamed(at: usize, local: string): bool {
  return inline.always(isSame(at, INPUT + 1, prefixLength)) && inline.always(isAt(at + prefixLength, local))
}

function skipEndTag(from: usize, local: string): usize {
  if (load<u8>(from, 1) !== SLASH || !inline.always(isNamed(from + 2, local))) return 0
  const at = inline.always(skipSpace(from + 2 + prefixLength + local.length))
  return load<u8>(at) === GREATER_THAN ? at + 1 : 0
}

/** Adds the text of the element whose start tag ends at `from`, and steps over its end tag. */
function readContent(from: usize, local: string): usize {
  if (from === 0 || isEmpty) return from
  const at = inline.always(copyText(from, out))
  if (at === 0) return 0
  out = textEnd
  return inline.always(skipEndTag(at, local))
}

function readLeader(from: usize): usize {
  const start = out
  const at = readContent(readAttributes(from, 0, false), 'leader')
  if (out - start !== LEADER_LENGTH) return 0
  memory.copy(HEAD, start, LEADER_LENGTH)
  out = start
  return at
}

function readControlField(from: usize): usize {
  const start = out
  const at = readContent(readAttributes(from, TAG, false), 'controlfield')
  out = endField(tag, start, out)
  return out === 0 ? 0 : at
}

function readDataField(from: usize): usize {
  const start = out
  let at = inline.always(readAttributes(from, TAG | IND1 | IND2, false))
  if (at === 0 || isEmpty) return 0
  store<u16>(out, ind1 | (ind2 << 8))
  out += 2
  while (true) {
    at = inline.always(skipToTag(at))
    if (at === 0) return 0
    if (!inline.always(isNamed(at + 1, 'subfield'))) break
    at = inline.always(readAttributes(at + 1 + prefixLength + 8, CODE, false))
    if (out > DATA_LIMIT) return 0
    store<u16>(out, (code << 8) | DELIMITER)
    out += 2
    at = inline.always(readContent(at, 'subfield'))
  }
  // Without subfields, a data field's bytes would look like a control field's.
  out = out === start + 2 ? 0 : inline.always(endField(tag, start, out))
  return out === 0 ? 0 : inline.always(skipEndTag(at, 'datafield'))
}
