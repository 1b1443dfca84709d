// The open file, and what has been done to it.
import { callNumberOf, headingOf, type MarcRecord, titleOf } from '@mrrc/core'
import { RecordDraft } from '@mrrc/core/internal'
import type { History, Listed, Problems } from '../protocol.js'

/** Never changed: a step makes new ones, and shares the rest with the list before it. */
export interface Held {
  readonly record: MarcRecord
  readonly number: number
  readonly encoding: string
}

type Step = History['steps'][number] & {
  /** Its part of the rules file. */
  lines: string
}

export class Desk {
  held: Held[] = []
  readonly steps: (Step & { before: Held[] })[] = []
  readonly rejects: Uint8Array[] = []
  /** Rejected records that have no bytes of their own, as those of a table do not. */
  rejectsMissed = 0
  /** That of the format which was read. */
  extension = ''

  constructor(readonly fileName: string) {}

  take(step: Step, after: Held[]): void {
    this.steps.push({ ...step, before: this.held })
    this.held = after
  }

  undo(): void {
    this.held = this.steps.pop()?.before ?? this.held
  }

  history(problems: Problems): History {
    const steps = this.steps.map(({ kind, summary }) => ({ kind, summary }))
    return { records: this.held.length, steps, problems }
  }

  listed(index: number): Listed {
    const held = this.held[index]
    if (!held) throw new Error('that record is no longer there')
    const record = scratchCopy(held)
    const title =
      titleOf(record) ??
      headingOf(record) ??
      record.value('200', 'a') ??
      callNumberOf(record) ??
      record.value('001') ??
      '(no title)'
    return { index, number: held.number, title }
  }
}

/** A record keeps the fields that were asked of it, at several times the memory of its bytes. So ask a copy. */
export function scratchCopy({ record }: Held): MarcRecord {
  return new RecordDraft(record).finish()
}
