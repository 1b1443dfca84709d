// The names of a record's elements, which must all have the record's own prefix.
import { INPUT } from '../../../core/kernels/lib/parser'
import { COLON, GREATER_THAN, isAt, isSame, SLASH, skipName, skipSpace } from './syntax'

/** With its colon. */
export let prefixLength: usize = 0

export function readPrefix(): void {
  const end = skipName(INPUT + 1)
  prefixLength = end !== 0 && load<u8>(end) === COLON ? end - INPUT : 0
}

/** Whether the name at `at` starts with the record's prefix and `local`. */
export function isNamed(at: usize, local: string): bool {
  return inline.always(isSame(at, INPUT + 1, prefixLength)) && inline.always(isAt(at + prefixLength, local))
}

export function skipEndTag(from: usize, local: string): usize {
  if (load<u8>(from, 1) !== SLASH || !inline.always(isNamed(from + 2, local))) return 0
  const at = inline.always(skipSpace(from + 2 + prefixLength + local.length))
  return load<u8>(at) === GREATER_THAN ? at + 1 : 0
}
