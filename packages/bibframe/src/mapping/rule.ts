import type { DataField, Field } from '@mrrc/core'
import type { Node } from '../graph.js'
import type { Value } from './nodes.js'

/** A record on its way to BIBFRAME. */
export interface Description {
  stem: string
  leader: string
  /** The 008, or nothing. */
  fixed: string
  fields: Field[]
  work: Node
  instance: Node
  items: Node[]
  admin: Node
}

/** A Work and its Instance on their way to MARC. */
export interface Draft {
  work: Node
  instance: Node
  /** The adminMetadata of both, as one node. */
  admin: Node
  /** The record's own fields for the subjects that have an IRI, which other records describe too. */
  sharedHeadings: DataField[]
  leader: string[]
  fixed: string[]
  fields: Field[]
}

/** The field that a value becomes; `true` if it found another place; nothing if it is not this reader's. */
export type Reader<Of = Value> = (value: Of, draft: Draft) => Field | boolean | undefined

/** One piece of the mapping, in both directions. */
export interface Rule {
  /** The data fields that `write` takes, separated by spaces. */
  tags?: string
  /** What it consumed counts if it adds to the Work, the Instance or the admin node, or returns `true`. */
  write?: (field: DataField, description: Description) => unknown
  /** Runs once a record, after the fields: for the leader and the control fields. */
  finish?: (description: Description) => void
  /** Runs once a record, before any property is read. */
  begin?: (draft: Draft) => void
  /** By predicate, on the Work or the Instance. The first reader to take a value has it. */
  read?: Record<string, Reader>
}

/** A reader that takes resources only. */
export const ofNode =
  (reader: Reader<Node>): Reader =>
  (value, draft) =>
    'text' in value ? undefined : reader(value, draft)

/** Writes `code` into the leader or the 008, if it is one. */
export function place(positions: string[], at: number, code: string | undefined): boolean {
  if (!code || !/^[a-z\d ]+$/.test(code)) return false
  positions.splice(at, code.length, ...code)
  return true
}
