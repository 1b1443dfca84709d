import type { Collector } from '@mrrc/core'
import { type AvramSchema, createLinter } from '@mrrc/lint'
import { createLintSieve } from '@mrrc/lint/tools'
import { type Appearance, createLayout, type Shown } from './layouts.js'
import { type Fault, ignoring, isStructuralRule, readersFaults } from './structure.js'
import { type Total, Totals } from './totals.js'

export interface Settings extends Appearance {
  isSummary: boolean
  schemas: AvramSchema[]
  ignore: string[]
  local: boolean
}

export interface Batch {
  /** One for each record with a finding, or none for a summary. */
  parts: [recordNumber: number, shown: Shown][]
  totals: Total[]
}

export function linting(settings: Settings): Collector<Batch> {
  const { schemas, local, isSummary } = settings
  const ignore = settings.ignore.filter((name) => !isStructuralRule(name.split(':')[0]!))
  const lint = createLinter({ schemas, local, ignore })
  // An ignored finding must not come back under its structural name.
  const lintFully = ignore.length > 0 ? createLinter({ schemas, local }) : undefined
  const isIgnored = ignoring(settings.ignore)
  const show = createLayout(settings)
  let parts: Batch['parts'] = []
  let totals = new Totals()
  return {
    sift: createLintSieve({ schemas, local }),
    add(record, context) {
      const findings = lint(record)
      const warnings = context.takeWarnings()
      let faults: Fault[] = findings
      if (warnings.length > 0) {
        const repairs = readersFaults(warnings, lintFully?.(record) ?? findings)
        faults = [...repairs.filter((fault) => !isIgnored(fault)), ...findings]
      }
      if (faults.length === 0) return
      for (const fault of faults) totals.add(fault)
      if (isSummary) return
      const { recordNumber, file } = context
      parts.push([
        recordNumber,
        show({ record, recordNumber, file, controlNumber: record.value('001') }, faults),
      ])
    },
    take() {
      const batch = { parts, totals: totals.list() }
      parts = []
      totals = new Totals()
      return batch
    },
  }
}
