// The shape of a mapping. Each file in areas/ gives one.
import type { DataField } from '@mrrc/core'
import type { Coded } from './coded.js'
import type { Draft } from './draft.js'
import type { Source } from './source.js'

/** What a rule may know of the rest of the record. A search of its fields by each would take quadratic time. */
export interface Surroundings {
  leader: string
  hasUniformTitle: boolean
  hasSeriesEntry: boolean
  hasMapStatement: boolean
}

/** Gives a field's MODS, or '' if it has none. */
export type FieldRule = (field: DataField, record: Surroundings) => string
/** Gives an element's data fields, and sets its coded data in the draft. */
export type ElementRule = (element: Source, draft: Draft) => DataField[]

export interface Area {
  /** The MODS of the leader and the control fields. */
  fromCodes?(coded: Coded): string
  /** By tag. */
  toMods: Record<string, FieldRule>
  /** By the name of a top-level element. */
  toMarc: Record<string, ElementRule>
  /** The element in which the output of the area's rules is gathered, if any. */
  within?: string
}

/** What each code stands for. */
export type Terms = Record<string, string>

/** Reads a table backwards. The first key with that term wins. */
export function keyOf(terms: Terms, term: string | undefined): string | undefined {
  for (const key in terms) if (terms[key] === term) return key
  return undefined
}

/** The same rule for several tags. */
export function forTags(tags: string[], rule: FieldRule): Record<string, FieldRule> {
  return Object.fromEntries(tags.map((tag) => [tag, rule]))
}
