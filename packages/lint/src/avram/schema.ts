// An Avram schema, as JSON: https://format.gbv.de/schema/avram/specification

interface Described {
  label?: string
  description?: string
  url?: string
  created?: string
  modified?: string
  /** Avram leaves such keys to the application. */
  [custom: `_${string}`]: unknown
}

export interface AvramCode extends Described {
  code?: string
  deprecated?: boolean
}

/** Each code with its definition, or with its label alone. */
export type AvramCodes = Record<string, AvramCode | string>

interface Constrained extends Described {
  /** A regular expression, which is not anchored. */
  pattern?: string
  groups?: Record<string, Described>
  /** The codes, or the name of one of the schema's `codelists`. */
  codes?: AvramCodes | string
}

export type AvramIndicator = Constrained

export interface AvramPosition extends Constrained {
  /** Codes of one length, any of which may stand in each place of the position. */
  flags?: AvramCodes | string
  start?: number
  end?: number
}

export interface AvramValue extends Constrained {
  /** By position or range, as `06` or `18-21`. */
  positions?: Record<string, AvramPosition>
}

interface Counted extends AvramValue {
  repeatable?: boolean
  required?: boolean
  deprecated?: boolean
  /** How often it occurs in a set of records, and in how many of them. */
  total?: number
  records?: number
  examples?: string[]
  categories?: string[]
  pica3?: string
  rules?: (string | object)[]
}

export interface AvramSubfield extends Counted {
  code?: string
}

export interface AvramField extends Counted {
  tag?: string
  occurrence?: string
  counter?: string
  /** `null` allows only a blank. An indicator that is left out is not checked, and nor are `subfields`. */
  indicator1?: AvramIndicator | string | null
  indicator2?: AvramIndicator | string | null
  subfields?: Record<string, AvramSubfield>
  /** What holds as well for a record of each type. */
  types?: Record<string, AvramValue>
}

export interface AvramSchema extends Described {
  $schema?: string
  title?: string
  uri?: string
  profile?: string
  family?: string
  language?: string
  /** By tag. The leader is `LDR`. */
  fields: Record<string, AvramField>
  codelists?: Record<string, Described & { title?: string; codes: AvramCodes }>
  records?: number
  rules?: (string | object)[]
}
