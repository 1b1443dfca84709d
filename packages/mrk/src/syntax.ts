// What the reader and the writer must agree on.
import { tagNumber } from '@mrrc/core/internal'

export const LF = 0x0a
export const CR = 0x0d
export const SPACE = 0x20
export const DOLLAR = 0x24
export const EQUALS = 0x3d
export const BACKSLASH = 0x5c
export const OPEN_BRACE = 0x7b

/** The length of "=245" and two spaces. */
export const PREFIX_LENGTH = 6
export const LEADER_LINE_LENGTH = PREFIX_LENGTH + 24

/** Starts a control field whose tag, 010 to 999, would make it a data field. */
export const CONTROL_MARK = '{control}'

export function isLeaderTag(bytes: Uint8Array, at: number): boolean {
  if (bytes[at] === 0x30) return bytes[at + 1] === 0x30 && bytes[at + 2] === 0x30
  return bytes[at] === 0x4c && bytes[at + 1] === 0x44 && bytes[at + 2] === 0x52
}

/** Where a leader line lies at the end of another line, as when files are joined with no line end; or -1. */
export function findJoinedLeader(bytes: Uint8Array, start: number, end: number): number {
  const at = end - LEADER_LINE_LENGTH
  if (at <= start || bytes[at] !== EQUALS || !isLeaderTag(bytes, at + 1)) return -1
  return bytes[at + 4] === SPACE && bytes[at + 5] === SPACE && tagNumber(bytes, at + 6) >= 0 ? at : -1
}
