import { MarcError, type MarcRecord } from '@mrrc/core'
import { compileRules, RuleError } from '@mrrc/edit'
import type { History, Input, Preview } from '../protocol.js'
import { type Desk, type Held, scratchCopy } from './desk.js'
import { gatherProblems } from './problems.js'
import type { Task } from './task.js'

/** Runs rules on every record, and gives `keep` each that they do not reject. */
async function run(
  text: string,
  { held }: Desk,
  task: Task,
  keep?: (held: Held, edited: MarcRecord) => void,
): Promise<Preview> {
  const { rules, apply } = compileRules(text)
  const totals = rules.map((rule) => ({ text: rule.text, records: 0, fields: 0 }))
  const { handlers, problems } = gatherProblems()
  let changed = 0
  await task.each(held, (each) => {
    const where = () => ({ recordNumber: each.number, controlNumber: scratchCopy(each).value('001') })
    try {
      const { record, counts } = apply(each.record, {
        warn: (code, reason, place) => handlers.onWarning({ code, reason, ...place, ...where() }),
      })
      changed += Number(record !== each.record)
      for (const [rule, fields] of counts.entries()) {
        totals[rule]!.fields += fields
        totals[rule]!.records += Number(fields > 0)
      }
      keep?.(each, record)
    } catch (error) {
      if (!(error instanceof MarcError)) throw error
      handlers.onError(Object.assign(error, where()))
    }
  })
  return { records: held.length, changed, rules: totals, problems: problems() }
}

export async function preview({ rules }: Input<'preview'>, desk: Desk, task: Task): Promise<Preview> {
  try {
    return await run(rules, desk, task)
  } catch (error) {
    if (!(error instanceof RuleError)) throw error
    const slip = { line: error.line, column: error.column, reason: error.reason }
    return { slip, records: desk.held.length, changed: 0, rules: [], problems: gatherProblems().problems() }
  }
}

export async function edit({ rules: text }: Input<'edit'>, desk: Desk, task: Task): Promise<History> {
  const after: Held[] = []
  const { rules, changed, problems } = await run(text, desk, task, (held, record) =>
    after.push(record === held.record ? held : { ...held, record }),
  )
  if (rules.length === 0) throw new Error('found no rule; write one, such as: delete 9XX')
  const summary = `${rules.map((rule) => rule.text).join('; ')} (${changed.toLocaleString('en')} changed)`
  desk.take({ kind: 'edit', summary, lines: text }, after)
  return desk.history(problems)
}

export function undo(_: object, desk: Desk): History {
  desk.undo()
  return desk.history(gatherProblems().problems())
}
