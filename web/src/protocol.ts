// What the page and its worker say to each other.
import type { RecordData } from '@mrrc/core'

export const PAGE_SIZE = 15

export type Request =
  | { kind: 'open'; file: File; encoding: string | undefined; lenient: boolean }
  | { kind: 'page'; query: string; start: number }
  | { kind: 'convert'; format: string }

export interface Problem {
  isError: boolean
  message: string
}

export interface Page {
  start: number
  total: number
  records: { number: number; title: string; record: RecordData }[]
}

export type Reply =
  | { kind: 'progress'; share: number; records: number }
  | { kind: 'opened'; format: string; records: number; leftOut: string[] }
  /** `listed` are the new ones; the counts are of all so far. */
  | { kind: 'problems'; listed: Problem[]; warnings: number; errors: number }
  | ({ kind: 'page' } & Page)
  | { kind: 'converted'; blob: Blob; extension: string; leftOut: string[] }
  | { kind: 'failed'; message: string }
