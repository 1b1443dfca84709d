// The parsed form of a MARCspec (https://marcspec.github.io/MARCspec/marc-spec.html).

/** Positions from 0, with `#` for the last. In `#-2`, the end counts back from there. */
export type Range = readonly [start: number | '#', end: number | '#']

export interface SubfieldSpec {
  /** The lowest and highest code. */
  codes: readonly [string, string]
  index?: Range
  characters?: Range
  conditions: Condition[]
}

export interface Spec {
  /** Absent in an abbreviation, which stands for the field or subfield that it qualifies. */
  tag?: string
  index?: Range
  characters?: Range
  indicator?: 'ind1' | 'ind2'
  subfields: SubfieldSpec[]
  conditions: Condition[]
}

export type Operator = '=' | '!=' | '~' | '!~' | '!' | '?'

export interface Comparison {
  /** Absent for the value that is being qualified. */
  left?: Spec | string
  operator: Operator
  right: Spec | string
}

/** A subspec, `{...|...}`, which holds if any of its comparisons does. */
export type Condition = Comparison[]
