import { rm } from 'node:fs/promises'
import type { DuckDBValue } from '@duckdb/node-api'
import type { CodecOptions, MarcRecord } from '@mrrc/core'
import { type FileInput, readRecords } from '@mrrc/core/node'
import { parquet } from '@mrrc/parquet'
import { type LoadOptions, loadTable } from './load-table.js'
import { restrictTo } from './restrict.js'
import { identifier, literal } from './sql-text.js'
import { Workspace } from './workspace.js'

/** The values of a query's `?` or `$1` marks. */
export type Parameters = (string | number | bigint | boolean | null)[]

export interface QueryResult {
  columns: string[]
  /** In batches. Each row has a value for each column. */
  rows: AsyncIterable<unknown[][]>
}

export interface Database {
  /** All the rows, as objects. */
  query(sql: string, parameters?: Parameters): Promise<Record<string, unknown>[]>
  /** The rows as arrays, made a batch at a time. */
  run(sql: string, parameters?: Parameters): Promise<QueryResult>
  /** The whole records of `table` (default: `marc`) whose `record_id` the query yields, once each, in its order. */
  records(
    sql: string,
    options?: CodecOptions & { table?: string; parameters?: Parameters },
  ): AsyncIterable<MarcRecord>
  /** Removes the temporary files. */
  close(): void
}

/** Opens DuckDB with a table, in the long layout, for each entry of `tables`. */
export async function openDatabase(
  tables: Record<string, FileInput | FileInput[]>,
  options: LoadOptions = {},
): Promise<Database> {
  const workspace = await Workspace.open(options.threads)
  try {
    for (const [name, inputs] of Object.entries(tables)) {
      await loadTable(workspace, name, (Array.isArray(inputs) ? inputs : [inputs]) as FileInput[], options)
    }
  } catch (error) {
    workspace.close()
    throw error
  }
  const database: Database = {
    run: (sql, parameters) => run(workspace, sql, parameters),
    async query(sql, parameters) {
      const { columns, rows } = await run(workspace, sql, parameters)
      const objects: Record<string, unknown>[] = []
      for await (const batch of rows)
        for (const row of batch)
          objects.push(Object.fromEntries(columns.map((name, index) => [name, row[index]])))
      return objects
    },
    records: (sql, { table = 'marc', parameters, ...rest } = {}) =>
      selectRecords(workspace, sql, parameters, table, rest),
    close: () => workspace.close(),
  }
  return options.onlyFor === undefined ? database : restrictTo(options.onlyFor, database)
}

async function run(
  { connection }: Workspace,
  sql: string,
  parameters: Parameters | undefined,
): Promise<QueryResult> {
  // Not `stream`: when a streamed query fails part way, its rows just end, with no error.
  const result = await connection.run(sql, parameters as DuckDBValue[] | undefined)
  async function* rows(): AsyncGenerator<unknown[][]> {
    for await (const batch of result.yieldRowsJs()) yield batch.map((row) => row.map(simplify))
  }
  return { columns: result.deduplicatedColumnNames(), rows: rows() }
}

/** A count is a bigint to DuckDB, and a number to everyone else. */
function simplify(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value
  if (Array.isArray(value)) return value.map(simplify)
  if (value?.constructor !== Object) return value
  return Object.fromEntries(Object.entries(value as object).map(([key, member]) => [key, simplify(member)]))
}

async function* selectRecords(
  workspace: Workspace,
  sql: string,
  parameters: Parameters | undefined,
  table: string,
  options: CodecOptions,
): AsyncGenerator<MarcRecord> {
  const found = workspace.newName()
  const path = workspace.newParquetPath()
  await workspace.connection.run(
    `CREATE TEMP TABLE ${found} AS ${sql}`,
    parameters as DuckDBValue[] | undefined,
  )
  try {
    if (!(await workspace.rows(`DESCRIBE ${found}`)).some(([name]) => name === 'record_id')) {
      throw new TypeError('to select whole records, the query must have a column record_id')
    }
    // Renumbered by first appearance, since the reader takes rows in the order of their ids.
    await workspace.rows(`COPY (
      SELECT whole.* REPLACE (wanted.position AS record_id)
      FROM ${identifier(table)} AS whole
      JOIN (SELECT record_id, min(rowid) + 1 AS position FROM ${found} GROUP BY record_id) AS wanted ON whole.record_id = wanted.record_id
      ORDER BY wanted.position, whole.field_sequence, whole.subfield_sequence
    ) TO ${literal(path)}`)
    yield* readRecords(path, { ...options, codec: parquet })
  } finally {
    await workspace.rows(`DROP TABLE ${found}`)
    await rm(path, { force: true })
  }
}
