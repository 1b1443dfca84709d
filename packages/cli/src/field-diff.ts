import { type Field, isDataField, type MarcRecord } from '@mrrc/core'

export interface Change {
  side: '-' | '+'
  field: Field
}

/** Past this many comparisons, the fields between the first and last difference are all shown as changed. */
const MOST_CELLS = 4e6

function keyOf(field: Field): string {
  return JSON.stringify(
    isDataField(field)
      ? [field.tag, field.ind1, field.ind2, field.subfields.map(({ code, value }) => [code, value])]
      : [field.tag, field.value],
  )
}

/** The leader without what describes a file: its two lengths, and MARC-8 or Unicode in 09. */
function leaderKey(leader: string): string {
  return leader.slice(5, 9) + leader[9]!.replace(' ', 'a') + leader.slice(10, 12) + leader.slice(17)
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
  const left = before.map(keyOf)
  const right = after.map(keyOf)
  let start = 0
  while (start < left.length && left[start] === right[start]) start++
  while (left.length > start && right.length > start && left.at(-1) === right.at(-1)) {
    left.pop()
    right.pop()
  }
  const common = commonLengths(left.slice(start), right.slice(start))
  const changes: Change[] = []
  for (let i = start, j = start; i < left.length || j < right.length; ) {
    if (i < left.length && left[i] === right[j]) [i, j] = [i + 1, j + 1]
    else if (
      j === right.length ||
      (i < left.length && common(i + 1 - start, j - start) >= common(i - start, j + 1 - start))
    ) {
      changes.push({ side: '-', field: before[i++]! })
    } else changes.push({ side: '+', field: after[j++]! })
  }
  return changes
}

/** The length of the longest common subsequence of what follows any two positions. */
function commonLengths(left: string[], right: string[]): (i: number, j: number) => number {
  const width = right.length + 1
  if (left.length * width > MOST_CELLS) return () => 0
  const table = new Uint32Array((left.length + 1) * width)
  const at = (i: number, j: number): number => table[i * width + j]!
  for (let i = left.length - 1; i >= 0; i--) {
    for (let j = right.length - 1; j >= 0; j--)
      table[i * width + j] =
        left[i] === right[j] ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1))
  }
  return at
}
