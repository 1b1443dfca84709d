import type { MarcRecord } from '@mrrc/core'
import type * as Lint from '@mrrc/lint'
import type { Findings } from '../protocol.js'
import { type Desk, type Held, scratchCopy } from './desk.js'
import type { Task } from './task.js'

export type Linting = typeof Lint & {
  findingsOf(record: MarcRecord): Lint.Finding[]
  /** The rule of each finding. It is remembered, so after an edit only what changed is checked. */
  rulesBrokenBy(held: Held): string[]
}

let loading: Promise<Linting> | undefined

/** MARC 21's definitions are large, so the page starts without them. */
export function loadLint(): Promise<Linting> {
  loading ??= import('@mrrc/lint').then((module) => {
    const findingsOf = module.createLinter()
    const known = new WeakMap<Held, string[]>()
    const rulesBrokenBy = (held: Held): string[] => {
      if (!known.has(held))
        known.set(
          held,
          findingsOf(scratchCopy(held)).map(({ rule }) => rule),
        )
      return known.get(held)!
    }
    return { ...module, findingsOf, rulesBrokenBy }
  })
  return loading
}

export async function lint(_: object, { held }: Desk, task: Task): Promise<Findings> {
  const { RULES, rulesBrokenBy } = await loadLint()
  const totals = new Map(
    Object.entries(RULES).map(([rule, { severity, description }]) => [
      rule,
      { rule, severity, summary: description, findings: 0, records: 0 },
    ]),
  )
  let records = 0
  await task.each(held, (each) => {
    const broken = rulesBrokenBy(each)
    records += Number(broken.length > 0)
    for (const rule of broken) totals.get(rule)!.findings++
    for (const rule of new Set(broken)) totals.get(rule)!.records++
  })
  const rules = [...totals.values()]
    .filter(({ findings }) => findings > 0)
    .sort((left, right) => left.severity.localeCompare(right.severity) || right.records - left.records)
  return { records, rules }
}
