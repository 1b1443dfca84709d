import type { MarcError } from '@mrrc/core'
import { showControls } from '@mrrc/core/tools'
import { formatNumber, plural } from '../text.js'
import { EDITED } from './editing.js'

/** How many records and fields each rule changed. */
export class Account {
  readonly #rules: { label: string; records: number; fields: number }[]
  #changed = 0
  /** The latest tally, which is void if the output then refuses the record. */
  #held: { tally: string; file: string | undefined } | undefined

  constructor(labels: string[]) {
    this.#rules = labels.map((label) => ({ label, records: 0, fields: 0 }))
  }

  /** False for a tally of something else. */
  add(tally: string, file: string | undefined): boolean {
    if (!tally.startsWith(EDITED)) return false
    this.#settle()
    this.#held = { tally, file }
    return true
  }

  reject({ recordNumber, file }: MarcError): void {
    if (this.#held?.tally.startsWith(`${EDITED}${recordNumber}:`) && this.#held.file === file)
      this.#held = undefined
  }

  describe(total: number, dropped: number, isDryRun: boolean): string[] {
    this.#settle()
    const results = this.#rules.map(({ records, fields }) =>
      records === 0 ? 'changed nothing' : `${plural(fields, 'field')} in ${plural(records, 'record')}`,
    )
    const width = Math.max(...results.map(({ length }) => length))
    const ofAll = `${formatNumber(this.#changed)} of ${plural(total, 'record')}`
    return [
      ...this.#rules.map(({ label }, index) => `${results[index]!.padStart(width)}  ${showControls(label)}`),
      isDryRun
        ? `${ofAll} would change; nothing was written`
        : `${ofAll} changed${dropped > 0 ? `, ${formatNumber(dropped)} of them dropped` : ''}`,
    ]
  }

  #settle(): void {
    if (!this.#held) return
    const { tally } = this.#held
    this.#held = undefined
    this.#changed++
    let at = tally.indexOf(':')
    for (const rule of this.#rules) {
      const end = tally.indexOf(',', at + 1)
      const fields = Number(tally.slice(at + 1, end < 0 ? undefined : end))
      rule.fields += fields
      if (fields > 0) rule.records++
      at = end
    }
  }
}
