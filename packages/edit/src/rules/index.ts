import type { Context, MarcRecord, Step } from '@mrrc/core'
import { RecordDraft } from '@mrrc/core/internal'
import { reportBrokenLinks } from './links.js'
import { parseRules, type Rule } from './parse.js'
import type { Warn } from './spots.js'

export { type Rule, RuleError } from './parse.js'

export interface Edited {
  /** A new record, or the very one that was given if no rule changed it. */
  record: MarcRecord
  /** For each rule, how many fields it changed, added or removed. The leader counts as one. */
  counts: number[]
}

export interface Rules {
  readonly rules: readonly Rule[]
  /** Runs the rules in order, and leaves `record` as it was. Warnings go to the context. */
  apply(record: MarcRecord, context?: Pick<Context, 'warn'>): Edited
  /** The same, for a pipeline. */
  readonly step: Step
}

/** Takes a rule on each line, as text or as the bytes of a file. Throws `RuleError` at the first slip. */
export function compileRules(source: string | Uint8Array): Rules {
  const parsed = parseRules(source)
  const apply: Rules['apply'] = (record, context) => {
    const warn: Warn = (code, reason, place) => context?.warn(code, reason, place)
    const draft = new RecordDraft(record)
    const hasLinks = draft.tagged('880').length > 0
    const counts = parsed.map(({ action }) => action(draft, warn))
    if (counts.every((count) => count === 0)) return { record, counts }
    const edited = draft.finish()
    if (hasLinks) reportBrokenLinks(new RecordDraft(record).fields, draft.fields, warn)
    return { record: edited, counts }
  }
  return {
    rules: parsed.map(({ text, line }) => ({ text, line })),
    apply,
    step: (record, context) => apply(record, context).record,
  }
}
