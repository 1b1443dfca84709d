import type { MarcRecord, Step } from '@mrrc/core'
import { normalizeText } from '@mrrc/core/internal'
import { compileSpec } from '@mrrc/core/marcspec'
import type { SiftingStep } from '@mrrc/core/node/internal'
import { createSieve } from '../run-sieve.js'

export interface Condition {
  spec: string
  pattern?: RegExp
}

export interface Filter {
  conditions: Condition[]
  /** A record's 001 must be in each. */
  idLists: Set<string>[]
  invert: boolean
}

/** Starts the tally of a record whose 001, which follows, is in a list. */
export const FOUND_ID = 'id '

export default function filtering({ conditions, idLists, invert }: Filter): SiftingStep {
  const tests = conditions.map(specTest)
  const step: Step = (record, context) => {
    let isListed = true
    if (idLists.length > 0) {
      const id = record.value('001')?.trim() ?? ''
      if (idLists.some((ids) => ids.has(id))) context.tally(FOUND_ID + id)
      isListed = idLists.every((ids) => ids.has(id))
    }
    return (isListed && tests.every((test) => test(record))) === invert ? undefined : record
  }
  const [first] = conditions
  // A list's ids are tallied for every record.
  const canSift = first && !invert && idLists.length === 0
  return Object.assign(step, { sift: canSift ? createSieve(first.spec, first.pattern) : undefined })
}

function specTest({ spec, pattern }: Condition): (record: MarcRecord) => boolean {
  const select = compileSpec(spec)
  return (record) => select(record).some((value) => pattern?.test(normalizeText(value, 'NFC')) ?? true)
}
