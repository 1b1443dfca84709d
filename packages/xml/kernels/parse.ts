// The fast path: turns one <record> into ISO 2709. Whatever it declines goes to src/parse-any.ts, and a
// property test holds the two to the same result.
import { beginRecord, DATA, endField } from '../../core/kernels/lib/assemble'
import { LEADER_LENGTH } from '../../core/kernels/lib/iso2709'
import { endInput, HEAD, INPUT, INPUT_SIZE, OUTPUT, sealRecord } from '../../core/kernels/lib/parser'
import { isEmpty, readAttributes, TAG, tag } from './lib/attributes'
import { fieldsEnd, readDataFields } from './lib/data-fields'
import { isNamed, prefixLength, readPrefix, skipEndTag } from './lib/elements'
import { LESS_THAN, skipToTag } from './lib/syntax'
import { copyText, textEnd } from './lib/text'

export { HEAD, INPUT, INPUT_SIZE, OUTPUT }

/** Where the record's data end so far. */
let out: usize = 0

export function parse(length: usize): i32 {
  const end = endInput(length)
  readPrefix()
  if (load<u8>(INPUT) !== LESS_THAN || !isNamed(INPUT + 1, 'record')) return 0
  let at = readAttributes(INPUT + 1 + prefixLength + 6, 0, true)
  if (at === 0 || isEmpty) return 0

  beginRecord()
  out = DATA
  let leaders = 0
  for (at = skipToTag(at); at !== 0; at = skipToTag(at)) {
    const local = at + 1 + prefixLength
    if (isNamed(at + 1, 'datafield')) {
      at = readDataFields(local + 9, out, end)
      out = fieldsEnd
    } else if (isNamed(at + 1, 'controlfield')) at = readControlField(local + 12)
    else if (isNamed(at + 1, 'leader') && leaders++ === 0) at = readLeader(local + 6)
    else return leaders === 1 && skipEndTag(at, 'record') === end ? sealRecord(out) : 0
  }
  return 0
}

/** Adds the text of the element whose start tag ends at `from`, and steps over its end tag. */
function readContent(from: usize, local: string): usize {
  if (from === 0 || isEmpty) return from
  const at = copyText(from, out)
  if (at === 0) return 0
  out = textEnd
  return skipEndTag(at, local)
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
