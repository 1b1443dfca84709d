// A partitioned data set keeps some of its columns in the names of its folders: field_tag=245/part-0.parquet.
import { MarcError } from '@mrrc/core'
import { type Data, Field, Float64, makeData, Null, Schema, Utf8 } from 'apache-arrow'
import { MAIN_COLUMNS } from '../schema.js'
import type { Batch } from './table-reader.js'

export type HiveColumns = Map<string, string | null>

const NEEDED: readonly string[] = [...MAIN_COLUMNS.long, 'leader']
const NUMBERS = ['record_id', 'field_sequence', 'subfield_sequence']

/** Those that records are rebuilt from. */
export function hiveColumnsOf(path = ''): HiveColumns {
  const columns: HiveColumns = new Map()
  for (const folder of path.split(/[/\\]/).slice(0, -1)) {
    const [, name = '', value = ''] = /^(\w+)=(.*)$/s.exec(folder) ?? []
    // DuckDB has also written NULL, which only a subfield could really hold.
    const isNull = value === '__HIVE_DEFAULT_PARTITION__' || (value === 'NULL' && name !== 'subfield_value')
    if (NEEDED.includes(name)) columns.set(name, isNull ? null : unescaped(value))
  }
  return columns
}

function unescaped(value: string): string {
  try {
    return value.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)
  } catch {
    throw new MarcError('INVALID_ENCODING', `the value ${value} in the name of a folder is not UTF-8`)
  }
}

/** A column that the file has itself wins. */
export function withHiveColumns(schema: Schema, batch: Batch, columns: HiveColumns): [Schema, Batch] {
  const missing = [...columns].filter(([name]) => !schema.fields.some((field) => field.name === name))
  if (missing.length === 0) return [schema, batch]
  const { length, children } = batch
  if (length < 0 || !children.some((data) => (data.valueOffsets ?? data.values ?? []).length >= length))
    throw new MarcError('MALFORMED', `a batch declares ${length} rows, more than it holds`)
  const added = missing.map(([name, value]) => repeated(name, value, length))
  const fields = missing.map(([name], index) => new Field(name, added[index]!.type))
  return [
    new Schema([...schema.fields, ...fields], schema.metadata),
    { length, children: [...children, ...added] },
  ]
}

function repeated(name: string, value: string | null, length: number): Data {
  if (value === null) return makeData({ type: new Null(), length })
  if (NUMBERS.includes(name)) {
    if (!/^\d+(?:\.0)?$/.test(value))
      throw new MarcError('MALFORMED', `expected a whole number in the name of the folder ${name}=${value}`)
    return makeData({ type: new Float64(), length, data: new Float64Array(length).fill(Number(value)) })
  }
  const data = new TextEncoder().encode(value.repeat(length))
  const valueOffsets = new Int32Array(length + 1).map((_, row) => row && (row * data.length) / length)
  return makeData({ type: new Utf8(), length, valueOffsets, data })
}
