// What the page asks of its worker, and what it gets back.
// An `index` is a record's place among those held; its `number` is its place in the file, rejects counted.

/** A stretch of text, which is marked if the search hit it. */
export interface Span {
  text: string
  isHit: boolean
}

export type Selection =
  | { kind: 'all' }
  | { kind: 'words'; words: string }
  /** The pattern is a regular expression, in any letter case. */
  | { kind: 'spec'; spec: string; pattern?: string }
  | { kind: 'tag'; tag: string }
  | { kind: 'type'; type: string }
  | { kind: 'encoding'; encoding: string }
  | { kind: 'finding'; rule: string }
  | { kind: 'changed'; rules: string }
  /** Of the last search for duplicates. */
  | { kind: 'group'; group: number }

export interface Count {
  name: string
  records: number
}

export interface Problems {
  warnings: number
  rejected: number
  /** The first few hundred. */
  listed: { isError: boolean; message: string }[]
  /** The fields, or parts of fields, that a crosswalk had no place for. */
  leftOut: Count[]
}

export interface Opened {
  /** As in `BROWSER_FORMATS`. */
  format: { name: string; summary: string }
  records: number
  problems: Problems
}

export interface Overview {
  records: number
  encodings: Count[]
  types: Count[]
  fields: { tag: string; name: string | undefined; records: number; occurrences: number }[]
}

export interface Listed {
  index: number
  number: number
  title: string
  /** Only in a group of duplicates. */
  isKept?: boolean
}

export interface Page {
  start: number
  total: number
  records: Listed[]
}

export interface ShownFinding {
  rule: string
  severity: 'error' | 'warning'
  message: string
}

export interface ShownField {
  /** `LDR` for the leader. */
  tag: string
  name: string | undefined
  /** Two characters; a control field has none. */
  indicators: string | undefined
  /** A control field has one, without a code. */
  subfields: { code: string | undefined; name: string | undefined; spans: Span[] }[]
  /** The decoded positions or indicators. */
  positions: { place: string; name: string; value: string; meaning: string | undefined }[]
  findings: ShownFinding[]
  /** The selection is about this field. */
  isHit: boolean
  /** In a preview of rules. */
  change: 'removed' | 'added' | undefined
}

export interface ShownRecord extends Listed {
  fields: ShownField[]
  /** Those that belong to no field in the record. */
  findings: ShownFinding[]
}

export interface Findings {
  /** How many have any finding. */
  records: number
  rules: { rule: string; severity: 'error' | 'warning'; summary: string; findings: number; records: number }[]
}

export interface Preview {
  /** If the rules cannot be read. The rest is then empty. Lines and columns count from 1. */
  slip?: { line: number; column: number; reason: string }
  records: number
  changed: number
  rules: { text: string; records: number; fields: number }[]
  problems: Problems
}

export interface DedupeOptions {
  /** oclc, isbn, issn, lccn, content or a MARCspec. */
  by: string[]
  keep: 'first' | 'last' | 'newest' | 'fullest'
}

export interface Groups {
  total: number
  dropped: number
  /** Keys for which no record has a value. */
  unusedKeys: string[]
  groups: { group: number; size: number; members: Listed[] }[]
}

export interface History {
  records: number
  /** Oldest first. */
  steps: { kind: 'edit' | 'dedupe'; summary: string }[]
  /** Of the step just taken. */
  problems: Problems
}

export interface Download {
  blob: Blob
  name: string
  problems: Problems
}

/** Every call, with what it takes and gives. */
export interface Calls {
  /** `list` and `show` answer while this is still reading. */
  open(input: { file: File; encoding?: string | undefined; lenient?: boolean }): Opened
  overview(input: object): Overview
  list(input: { selection: Selection; start: number; count: number }): Page
  show(input: { selection: Selection; index: number }): ShownRecord
  lint(input: object): Findings
  preview(input: { rules: string }): Preview
  edit(input: { rules: string }): History
  /** Gives `count` groups from `start`. Asking for another page does not search again. */
  duplicates(input: DedupeOptions & { start: number; count: number }): Groups
  dedupe(input: DedupeOptions): History
  undo(input: object): History
  download(input: { selection: Selection; format: string }): Download
  /** An Excel workbook with a column for each MARCspec. */
  downloadColumns(input: { selection: Selection; columns: string[] }): Download
  /** The rejected records, byte for byte. */
  downloadRejects(input: object): Download
  /** The rules applied so far, and then `draft`. */
  downloadRules(input: { draft?: string }): Download
}

export type Call = keyof Calls
export type Input<Name extends Call> = Parameters<Calls[Name]>[0]
export type Output<Name extends Call> = ReturnType<Calls[Name]>

export interface Progress {
  /** From 0 to 1, or NaN if it is not known. */
  share: number
  records: number
}

export interface Request {
  id: number
  name: Call
  input: unknown
}

export type Reply = { id: number } & (
  | { kind: 'progress'; progress: Progress }
  | { kind: 'done'; output: unknown }
  | { kind: 'cancelled' }
  | { kind: 'failed'; message: string }
)
