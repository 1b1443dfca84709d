// The fast path: turns one record into ISO 2709. Whatever it declines goes to JSON.parse, and a property test
// holds the two to the same result.
import { beginRecord } from '../../core/kernels/lib/assemble'
import { LEADER_LENGTH } from '../../core/kernels/lib/iso2709'
import { endInput, HEAD, INPUT, INPUT_SIZE, OUTPUT, sealRecord } from '../../core/kernels/lib/parser'
import { CLOSE_OBJECT, COLON, COMMA, OPEN_OBJECT } from './lib/characters'
import { dataEnd, readFields } from './lib/fields'
import { FIELDS, keyAt, keyEnd, LEADER } from './lib/keys'
import { copyFixed, skipSpace, take } from './lib/tokens'

export { HEAD, INPUT, INPUT_SIZE, OUTPUT }

export function parse(length: usize): i32 {
  const end = endInput(length)
  beginRecord()
  let at = INPUT
  let met = 0
  for (let index = 0; index < 2; index++) {
    const key = keyAt(skipSpace(take(at, index === 0 ? OPEN_OBJECT : COMMA)))
    if (key !== LEADER && key !== FIELDS) return 0
    met |= key
    at = take(keyEnd, COLON)
    at = key === LEADER ? copyFixed(at, HEAD, LEADER_LENGTH) : readFields(at)
  }
  return met === (LEADER | FIELDS) && take(at, CLOSE_OBJECT) === end ? sealRecord(dataEnd) : 0
}
