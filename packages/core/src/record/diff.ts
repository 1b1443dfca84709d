import { findEdits } from './edits.js'
import { type Field, isDataField } from './field.js'
import type { MarcRecord } from './marc-record.js'

export interface Change {
  side: '-' | '+'
  field: Field
}

function keyOf(field: Field): string {
  return JSON.stringify(
    isDataField(field)
      ? [field.tag, field.ind1, field.ind2, field.subfields.map(({ code, value }) => [code, value])]
      : [field.tag, field.value],
  )
}

/** The leader, blank where it describes a file: its two lengths, and MARC-8 or Unicode in 09. */
export function leaderKey(leader: string): string {
  return `     ${leader.slice(5, 9)}${leader.charAt(9).replace(' ', 'a')}${leader.slice(10, 12)}     ${leader.slice(17)}`
}

/** The fewest fields to remove and add that turn `before` into `after`. */
export function diffRecords(before: MarcRecord, after: MarcRecord): Change[] {
  if (before.equals(after)) return []
  const changes = diffFields(before.fields, after.fields)
  if (leaderKey(before.leader) === leaderKey(after.leader)) return changes
  return [
    { side: '-', field: { tag: 'LDR', value: before.leader } },
    { side: '+', field: { tag: 'LDR', value: after.leader } },
    ...changes,
  ]
}

function diffFields(before: Field[], after: Field[]): Change[] {
  return findEdits(before.map(keyOf), after.map(keyOf)).map(({ side, index }) => ({
    side,
    field: (side === '-' ? before : after)[index]!,
  }))
}
