import type { Subject } from './subject.js'

export interface Case {
  readonly id: string
  readonly name: string
  /** The optional member of a codec without which the case does not apply. */
  readonly needs?: 'read' | 'write'
  /** May give a remark for the report, as text. */
  run(subject: Subject): Promise<unknown>
}
