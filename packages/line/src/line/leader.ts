import type { Context, Place } from '@mrrc/core'
import { LEADER_LENGTH } from './syntax.js'

/** `aligned` has every value at column 7, as Melinda and `mrrc print` do. `labelled` is `String(record)`. */
export type Dialect = 'yaz' | 'marc4j' | 'labelled' | 'aligned'

const ALIGNED_LABEL = 'LDR    '
const TRIMMED = /^.{20}450?$/

/** Gives the dialect that a leader line shows, and the leader as it is written. */
export function splitLeaderLine(text: string): [Dialect, string] {
  if (text.startsWith('LEADER ')) return ['marc4j', text.slice('LEADER '.length)]
  if (!/^LDR(?: |$)/.test(text)) return ['yaz', text]
  // A leader may itself start with blanks.
  const narrow = text.slice('LDR '.length)
  const isNarrow = narrow.length === LEADER_LENGTH || TRIMMED.test(narrow) || !text.startsWith(ALIGNED_LABEL)
  return isNarrow ? ['labelled', narrow] : ['aligned', text.slice(ALIGNED_LABEL.length)]
}

export function restoreTrimmedBlanks(leader: string, context: Context, place: Place): string {
  if (!TRIMMED.test(leader)) return leader
  context.repair('INVALID_LEADER', 'the leader lacks its last blanks', 'put them back', place)
  return leader.padEnd(LEADER_LENGTH)
}
