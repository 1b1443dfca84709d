// Where a writer's schema puts the parts of a record, for the fast path to follow without avsc.
import type { ByteCursor } from '@mrrc/core/tools'

export const LEADER = 0
export const FIELDS = 1
export const TAG = 2
export const INDICATOR1 = 3
export const INDICATOR2 = 4
export const SUBFIELDS = 5
export const CODE = 6
export const VALUE = 7
/** A value that marc.avsc lacks. The fast path takes it only where it is null. */
export const ADDED = 8

export const PARTS: Record<string, number> = {
  leader: LEADER,
  fields: FIELDS,
  tag: TAG,
  indicator1: INDICATOR1,
  indicator2: INDICATOR2,
  subfields: SUBFIELDS,
  code: CODE,
  value: VALUE,
}

/** The `branch` of a value that is in no union. */
export const NO_UNION = -1

/** One of the three records of a schema. */
export interface Layout {
  /** The byte that comes first and chooses this in its union, or NO_UNION. */
  branch: number
  members: Member[]
}

export interface Member {
  part: number
  branch: number
  /** Set for an array. */
  items: Layout | undefined
}

/** Steps over the choice of a union. False if another branch was chosen. */
export function takeBranch(cursor: ByteCursor, branch: number): boolean {
  return branch === NO_UNION || cursor.bytes[cursor.at++] === branch
}

/** Steps over a datum. False, with the cursor anywhere, if it has a null where a part belongs, or is damaged. */
export function skipByLayout(cursor: ByteCursor, { branch, members }: Layout): boolean {
  if (!takeBranch(cursor, branch)) return false
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!
    if (!takeBranch(cursor, member.branch)) return false
    if (member.items) {
      if (!skipArray(cursor, member.items)) return false
    } else if (member.part !== ADDED) {
      // A number is stored as twice its value, and an odd one is negative.
      const doubled = cursor.varint()
      if (doubled & 1 || doubled > 2 * (cursor.end - cursor.at)) return false
      cursor.at += doubled >>> 1
    }
  }
  return cursor.at <= cursor.end
}

function skipArray(cursor: ByteCursor, items: Layout): boolean {
  for (let doubled = cursor.varint(); doubled !== 0; doubled = cursor.varint()) {
    if (doubled < 0 || doubled > 2 * (cursor.end - cursor.at)) return false
    // A negative count is followed by the size of its block.
    const doubledSize = doubled & 1 ? cursor.varint() : undefined
    const start = cursor.at
    for (let left = doubled; left > 0; left -= 2) if (!skipByLayout(cursor, items)) return false
    if (doubledSize !== undefined && doubledSize !== 2 * (cursor.at - start)) return false
  }
  return true
}
