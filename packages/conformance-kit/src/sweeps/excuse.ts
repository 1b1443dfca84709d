// How far a warning goes to excuse a change.
import type { RecordData } from '@mrrc/core'
import { firstDifference, isSameField, maskLengths } from '../compare.js'

/** Says that a record was kept as it is, so it accounts for no change. */
const KEPT_UNCHANGED = 'OUTSIDE_SCHEMA'

/** A codec that writes Unicode may say so in leader/09. Gives the record with its first value there. */
export function withoutRelabelling(sent: RecordData | undefined, actual: RecordData): RecordData {
  const coding = sent?.leader[9] ?? 'a'
  if (coding !== ' ' || typeof actual?.leader !== 'string' || actual.leader[9] !== 'a') return actual
  return { leader: actual.leader.slice(0, 9) + coding + actual.leader.slice(10), fields: actual.fields }
}

/** How many fields at each end the record shares with its plain form. The value lies between them. */
function sharedEnds({ fields }: RecordData, plain: RecordData): [number, number] {
  const most = Math.min(fields.length, plain.fields.length)
  let head = 0
  while (head < most && isSameField(fields[head]!, plain.fields[head])) head++
  let tail = 0
  while (head + tail < most && isSameField(fields.at(-1 - tail)!, plain.fields.at(-1 - tail))) tail++
  return [head, tail]
}

/** True if a warning is of a kind that is not in the background, and names no other field. */
export function isReported(
  record: RecordData,
  plain: RecordData,
  warnings: readonly unknown[],
  background: readonly unknown[],
): boolean {
  const unrelated = new Set([KEPT_UNCHANGED, ...background.map((warning) => Object(warning).code)])
  const [head, tail] = sharedEnds(record, plain)
  const own = record.fields.slice(head, record.fields.length - tail).map(({ tag }) => tag)
  const isOtherField = (tag: unknown): boolean =>
    !own.includes(tag as string) && record.fields.some((field) => field.tag === tag)
  return warnings.some(
    (warning) => !unrelated.has(Object(warning).code) && !isOtherField(Object(warning).tag),
  )
}

/** Finds a change outside the leader position or the fields that hold the value. */
export function changeElsewhere(
  record: RecordData,
  plain: RecordData,
  actual: RecordData,
): string | undefined {
  if (typeof actual?.leader !== 'string' || !Array.isArray(actual.fields))
    return firstDifference([record], [actual])
  const [head, tail] = sharedEnds(record, plain)
  const holdsValue = head + tail < Math.max(record.fields.length, plain.fields.length)
  const outside = ({ leader, fields }: RecordData): RecordData => ({
    leader: maskLengths(leader).replace(/./gs, (character, at) =>
      record.leader[at] === plain.leader[at] ? character : '#',
    ),
    fields: holdsValue
      ? [...fields.slice(0, head), ...fields.slice(Math.max(head, fields.length - tail))]
      : fields,
  })
  return firstDifference([outside(record)], [outside(actual)])
}
