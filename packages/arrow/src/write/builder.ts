import type { RecordView } from '@mrrc/core/tools'
import type { Data, Field } from 'apache-arrow'

export interface CompactColumn {
  field: Field
  data: Data
  /** How many rows each item of `data` stands for. Default: one. */
  repeats?: number[]
}

/** Fills the columns of one layout. */
export interface Builder {
  /** Subfields and control fields, or their like, added so far. */
  readonly valueCount: number
  readonly textBytes: number
  /** `fields` are the positions of the fields to write. */
  add(view: RecordView, fields: readonly number[], id: number): void
  /** Empties the builder. The columns are valid until the next `add`. */
  take(columns: readonly Field[]): Data[]
  /** As `take`, but what is the same throughout a record is given once. */
  takeCompact?(columns: readonly Field[]): CompactColumn[]
}
