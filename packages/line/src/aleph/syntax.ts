// What the reader and the writer must agree on. After the system number, a line is " 24510 L " and the data.
import { isDigit } from '@mrrc/core/internal'

export const LF = 0x0a
export const CR = 0x0d
export const SPACE = 0x20
export const DOLLAR = 0x24
export const CARET = 0x5e
export const LATIN_SCRIPT = 0x4c

export const NUMBER_LENGTH = 9
/** From the start of the tag to the script code, or to the data in the dialect that has no such code. */
export const SCRIPT_AT = 6
export const DATA_AT = 8

/** Starts a line that goes on with the next subfield of the field above. */
export const NEXT_SUBFIELD = '$$9^'
/** Starts a line that goes on with the same subfield, whose code it repeats. */
export const SAME_SUBFIELD = '$$9^^'

export function hasDataTag(bytes: Uint8Array, at: number): boolean {
  if (bytes[at] === 0x30 && bytes[at + 1] === 0x30) return false
  return isDigit(bytes[at]!) && isDigit(bytes[at + 1]!) && isDigit(bytes[at + 2]!)
}

export function hasTag(bytes: Uint8Array, at: number, tag: string): boolean {
  return (
    bytes[at] === tag.charCodeAt(0) &&
    bytes[at + 1] === tag.charCodeAt(1) &&
    bytes[at + 2] === tag.charCodeAt(2)
  )
}

/** Where hyphens stand for blanks, the leader shows it: a true one has blanks and no hyphen. */
export const usesHyphens = (leader: string): boolean => leader.includes('-') && !/[ ^]/.test(leader)
