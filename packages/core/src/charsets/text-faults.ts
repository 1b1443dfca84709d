import type { Context } from '../context/context.js'
import type { Place } from '../errors.js'

/** What a decoder met at byte `at`. */
export type TextFault =
  | { kind: 'undecodable'; at: number; expected: string; found: string; hint?: string }
  | { kind: 'escape' | 'braces'; at: number; found: string }
  | { kind: 'mark' | 'cesu8' | 'utf8'; at: number }

export type FaultHandler = (fault: TextFault) => void

export const CODE_PAGE_HINT = 'if the text is in a code page, name it, as in --encoding windows-1252'

export function reportFault(context: Context, fault: TextFault, place: Place): void {
  if (fault.kind === 'undecodable') {
    const reason = `expected ${fault.expected}, found ${fault.found} (${fault.hint ?? CODE_PAGE_HINT})`
    context.salvage('INVALID_ENCODING', reason, 'used U+FFFD', place)
  } else if (fault.kind === 'escape') {
    context.repair(
      'UNKNOWN_ESCAPE',
      `${fault.found} is not a MARC-8 escape sequence`,
      'kept it as it stands',
      place,
    )
  } else if (fault.kind === 'braces') {
    const reason = `${fault.found} is a library system's own code for an East Asian character`
    context.repair('INVALID_ENCODING', reason, 'kept it as it stands', place)
  } else if (fault.kind === 'utf8') {
    const reason = 'leader/09 says MARC-8, but this value is UTF-8'
    context.repair('MISLABELLED_ENCODING', reason, 'read it as UTF-8', place)
  } else if (fault.kind === 'cesu8') {
    context.repair(
      'MISLABELLED_ENCODING',
      'expected UTF-8, found a surrogate pair (CESU-8)',
      'joined it',
      place,
    )
  } else {
    context.warn(
      'MISLABELLED_ENCODING',
      `an accent has no letter to sit on; kept it (${CODE_PAGE_HINT})`,
      place,
    )
  }
}
