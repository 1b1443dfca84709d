// The rules and scripts of a job, as one step that tallies what each of them changed.
import { pathToFileURL } from 'node:url'
import { checkRecord, MarcError, MarcRecord, type Step, type StepContext } from '@mrrc/core'
import { diffRecords } from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'
import { compileRules } from '@mrrc/edit'

export type Source = { name: string; rules: string | Uint8Array } | { script: string }

/** Starts a tally, which goes on with the record's number, a colon, and the fields that each rule changed. */
export const EDITED = 'edited '

interface Stage {
  labels: string[]
  /** Adds to `counts`, from `first` on. */
  run(record: MarcRecord, context: StepContext, counts: number[], first: number): MarcRecord[]
}

export interface Editing {
  /** One for each rule and script. */
  labels: string[]
  edit(record: MarcRecord, context: StepContext): MarcRecord[]
}

export async function loadEditing(sources: Source[]): Promise<Editing> {
  const stages: Stage[] = []
  for (const source of sources)
    stages.push('script' in source ? await scriptStage(source.script) : rulesStage(source.name, source.rules))
  const labels = stages.flatMap((stage) => stage.labels)
  return {
    labels,
    edit(record, context) {
      const counts = labels.map(() => 0)
      let records = [record]
      let first = 0
      for (const { run, labels } of stages) {
        records =
          records.length === 1
            ? run(records[0]!, context, counts, first)
            : records.flatMap((each) => run(each, context, counts, first))
        first += labels.length
      }
      if (counts.some(Boolean)) context.tally(`${EDITED}${context.recordNumber}:${counts.join()}`)
      return records
    },
  }
}

function rulesStage(name: string, text: string | Uint8Array): Stage {
  try {
    const { rules, apply } = compileRules(text)
    return {
      labels: rules.map((rule) => rule.text),
      run(record, context, counts, first) {
        const edited = apply(record, context)
        for (let rule = 0; rule < rules.length; rule++) counts[first + rule]! += edited.counts[rule]!
        return [edited.record]
      },
    }
  } catch (error) {
    throw new Error(`${name}: ${(error as Error).message}`)
  }
}

async function scriptStage(path: string): Promise<Stage> {
  const { default: step } = (await import(pathToFileURL(path).href).catch((error: Error) => {
    throw new Error(`${path}: ${error.message}`)
  })) as { default: Step }
  if (typeof step !== 'function')
    throw new Error(`${path} must have a function as its default export: (record, context) => record`)
  return {
    labels: [path],
    run(record, context, counts, first) {
      const { strictness } = context
      let made: unknown[]
      try {
        made = [step(record.clone(), context) ?? []].flat()
      } catch (error) {
        if (error instanceof MarcError) throw error
        throw new Error(`${path}, on record ${context.recordNumber}: ${(error as Error)?.message ?? error}`)
      }
      const records = made.map((each) => {
        if (typeof each !== 'object' || each === null || !('fields' in each))
          throw new Error(
            `${path} must return a record, a list or undefined, and not be async; found ${quote(each)}`,
          )
        return checkRecord(each, {
          strictness,
          onWarning: ({ code, reason, tag }) => context.warn(code, reason, { tag }),
        })
      })
      for (const after of records.length > 0 ? records : [new MarcRecord(record.leader)]) {
        const changes = diffRecords(record, after)
        const added = changes.filter(({ side }) => side === '+').length
        counts[first]! += Math.max(added, changes.length - added, Number(records.length !== 1))
      }
      return records
    },
  }
}
