import { expectOneOf, quote } from '@mrrc/core/tools'
import { Binary, type DataType, Field, List, Schema, Struct, Uint32, Utf8 } from 'apache-arrow'

export type Layout = 'long' | 'nested'

export interface TableOptions {
  /** `long` (the default) has a row for each subfield, and `nested` one for each record. */
  layout?: Layout
  /** The columns to write, in order. Default: all. Records cannot be read back without the layout's main ones. */
  columns?: readonly string[]
  /** The tags of the fields to write, with `X` or `.` for any character, as in `6XX`. Default: all. */
  tags?: readonly string[]
  /** The first `record_id`. Default: 1. */
  firstRecordId?: number
  /** A record that would get a higher `record_id` is an error. Default: 4,294,967,295. */
  lastRecordId?: number
}

const LAYOUT_KEY = 'mrrc.layout'
export const VERSION_KEY = 'mrrc.version'
export const VERSION = '1'

const required = (name: string, type: DataType = new Utf8()): Field => new Field(name, type, false)
const optional = (name: string, type: DataType = new Utf8()): Field => new Field(name, type, true)
const listOf = (...members: Field[]): List => new List(optional('item', new Struct(members)))

/** The columns that repeat part of the leader, with their positions in it. */
export const LEADER_PARTS: Record<string, readonly [start: number, end: number]> = {
  record_status: [5, 6],
  implementation_defined: [6, 9],
  bibliographic_level: [7, 8],
  char_coding_scheme: [9, 10],
  encoding_level: [17, 18],
  cataloging_form: [18, 19],
  multipart_level: [19, 20],
}

const COLUMNS: Record<Layout, () => Field[]> = {
  long: () => [
    required('record_id', new Uint32()),
    required('record_type'),
    required('leader_full', new Binary()),
    optional('record_length', new Uint32()),
    optional('base_address', new Uint32()),
    ...Object.keys(LEADER_PARTS).map((name) => required(name)),
    ...['field_tag', 'indicator1', 'indicator2', 'subfield_code', 'subfield_value'].map((name) =>
      optional(name),
    ),
    optional('field_sequence', new Uint32()),
    optional('subfield_sequence', new Uint32()),
  ],
  nested: () => [
    required('record_id', new Uint32()),
    required('leader'),
    required(
      'fields',
      listOf(
        required('tag'),
        optional('value'),
        optional('ind1'),
        optional('ind2'),
        optional('subfields', listOf(required('code'), required('value'))),
      ),
    ),
  ],
}

/** What records are rebuilt from. */
export const MAIN_COLUMNS = {
  long: [
    'record_id',
    'leader_full',
    'field_tag',
    'indicator1',
    'indicator2',
    'subfield_code',
    'subfield_value',
    'field_sequence',
    'subfield_sequence',
  ],
  nested: ['leader', 'fields'],
} as const

export function schemaFor({ layout: asked, columns }: TableOptions): Schema {
  const layout = expectOneOf('layout', asked, ['long', 'nested']) ?? 'long'
  const all = COLUMNS[layout]()
  if (
    columns !== undefined &&
    (!Array.isArray(columns) || columns.length === 0 || new Set(columns).size < columns.length)
  ) {
    throw new TypeError(`columns must be a list of different names; found ${quote(columns)}`)
  }
  const names = all.map(({ name }) => name)
  const chosen = columns?.map((name) => all[names.indexOf(expectOneOf('a column', name, names)!)]!) ?? all
  return new Schema(
    chosen,
    new Map([
      [LAYOUT_KEY, layout],
      [VERSION_KEY, VERSION],
    ]),
  )
}
