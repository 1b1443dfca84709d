/** The build fills this in from marc.proto. */
declare const FIELD_NUMBERS: Record<
  'leader' | 'fields' | 'tag' | 'indicator1' | 'indicator2' | 'subfields' | 'code' | 'value',
  number
>

/** The wire type of strings and messages, which is all that the schema has. */
export const DELIMITED = 2

const keyOf = (number: number): number => (number << 3) | DELIMITED

// Each key is one byte.
export const LEADER = keyOf(FIELD_NUMBERS.leader)
export const FIELDS = keyOf(FIELD_NUMBERS.fields)
export const TAG = keyOf(FIELD_NUMBERS.tag)
export const INDICATOR1 = keyOf(FIELD_NUMBERS.indicator1)
export const INDICATOR2 = keyOf(FIELD_NUMBERS.indicator2)
export const SUBFIELDS = keyOf(FIELD_NUMBERS.subfields)
export const CODE = keyOf(FIELD_NUMBERS.code)
export const VALUE = keyOf(FIELD_NUMBERS.value)
