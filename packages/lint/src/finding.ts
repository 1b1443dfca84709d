/** An error is what MARC 21 forbids. A warning is obsolete, doubtful, or probably a slip. */
export type Severity = 'error' | 'warning'

export interface Finding {
  /** A stable id, which is Avram's where it has one. */
  rule: string
  severity: Severity
  /** `LDR` for the leader. For a missing field, it is that field's. */
  tag: string
  subfield?: string
  /** Where the field is in `record.fields`, if it is there. */
  fieldIndex?: number
  /** What is wrong, and what is allowed. */
  message: string
}
