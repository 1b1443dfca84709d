// Reads a list of fields, in MARC-in-JSON or in the record model's shape. Positions are as in tokens.ts.
import { DATA, DATA_LIMIT, endField } from '../../../core/kernels/lib/assemble'
import { DELIMITER, isDigitTag, tagAt } from '../../../core/kernels/lib/iso2709'
import { CLOSE_LIST, CLOSE_OBJECT, COLON, COMMA, OPEN_LIST, OPEN_OBJECT, QUOTE } from './characters'
import { CODE, IND1, IND2, keyAt, keyEnd, SUBFIELDS, TAG, VALUE } from './keys'
import { copyCharacter, copyFixed, copyString, skipSpace, take, textEnd } from './tokens'

const CONTENT = IND1 | IND2 | SUBFIELDS
const FIELD_TAG = memory.data(4, 4)

/** Where the data that have been written end. */
export let dataEnd: usize = 0
/** The keys that `readMembers` last met. */
let keysMet = 0

export function readFields(start: usize): usize {
  dataEnd = DATA
  let at = take(start, OPEN_LIST)
  while (at !== 0) {
    const field = dataEnd
    at = readField(inline.always(skipSpace(inline.always(take(at, OPEN_OBJECT)))))
    if (at === 0) break
    dataEnd = endField(tagAt(FIELD_TAG), field, dataEnd)
    if (dataEnd === 0) break
    at = inline.always(skipSpace(at))
    if (load<u8>(at) !== COMMA) return take(at, CLOSE_LIST)
    at++
  }
  return 0
}

function readField(start: usize): usize {
  const tag = tagAt(start + 1)
  const isNumbered = isDigitTag(tag) && load<u8>(start) === QUOTE && load<u8>(start, 4) === QUOTE
  if (!isNumbered && keyAt(start) !== 0) {
    const end = readMembers(start)
    return keysMet === (TAG | CONTENT) || keysMet === (TAG | VALUE) ? end : 0
  }
  store<u32>(FIELD_TAG, tag)
  let at = isNumbered ? start + 5 : copyFixed(start, FIELD_TAG, 3)
  at = inline.always(skipSpace(inline.always(take(at, COLON))))
  if (load<u8>(at) === OPEN_OBJECT) {
    at = readMembers(at + 1)
    if (keysMet !== CONTENT) return 0
  } else at = readValue(at, dataEnd)
  return inline.always(take(at, CLOSE_OBJECT))
}

function readValue(at: usize, target: usize): usize {
  const end = inline.always(copyString(at, target, DATA_LIMIT))
  dataEnd = textEnd
  return end
}

/** Reads a field's members and its closing brace. The indicators' room is kept, so any order will do. */
function readMembers(start: usize): usize {
  const field = dataEnd
  let at = start
  let met = 0
  do {
    const key = inline.always(keyAt(inline.always(skipSpace(at))))
    if (key === 0 || (met & key) !== 0) return 0
    met |= key
    at = inline.always(take(keyEnd, COLON))
    if (key === SUBFIELDS) at = readSubfields(at, field + 2)
    else if (key & (IND1 | IND2)) at = inline.always(copyCharacter(at, key === IND1 ? field : field + 1))
    else if (key === TAG) at = copyFixed(at, FIELD_TAG, 3)
    else at = readValue(at, field)
    at = inline.always(skipSpace(at))
  } while (load<u8>(at++) === COMMA)
  keysMet = met
  return load<u8>(at - 1) === CLOSE_OBJECT ? at : 0
}

function readSubfields(start: usize, target: usize): usize {
  let at = inline.always(take(start, OPEN_LIST))
  let out = target
  do {
    store<u8>(out, DELIMITER)
    at = inline.always(skipSpace(inline.always(take(at, OPEN_OBJECT))))
    if (load<u8>(at, 2) !== QUOTE && keyAt(at) !== 0) at = readCodeAndValue(at, out)
    else {
      at = inline.always(take(inline.always(copyCharacter(at, out + 1)), COLON))
      at = inline.always(copyString(at, out + 2, DATA_LIMIT))
      dataEnd = textEnd
    }
    out = dataEnd
    at = inline.always(skipSpace(inline.always(take(at, CLOSE_OBJECT))))
  } while (load<u8>(at++) === COMMA)
  return load<u8>(at - 1) === CLOSE_LIST ? at : 0
}

function readCodeAndValue(start: usize, out: usize): usize {
  let at = start
  let met = 0
  for (let index = 0; index < 2; index++) {
    const key = keyAt(skipSpace(index === 0 ? at : take(at, COMMA)))
    if (key !== CODE && key !== VALUE) return 0
    met |= key
    at = take(keyEnd, COLON)
    at = key === CODE ? copyCharacter(at, out + 1) : readValue(at, out + 2)
  }
  return met === (CODE | VALUE) ? at : 0
}
