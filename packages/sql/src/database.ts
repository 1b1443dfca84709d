import { rm } from 'node:fs/promises'
import type { CodecOptions, MarcRecord } from '@mrrc/core'
import { type FileInput, readRecords } from '@mrrc/core/node'
import { loadParquet } from './load-parquet.js'
import { loadTable } from './load-table.js'
import type { LoadOptions } from './options.js'
import {
  type ExportOptions,
  exportedResult,
  heldResult,
  type QueryResult,
  type StreamOptions,
  streamedResult,
} from './results.js'
import { identifier, literal } from './sql-text.js'
import { type Parameters, Workspace } from './workspace.js'

export interface Database {
  /** All the rows, as objects. */
  query(sql: string, parameters?: Parameters): Promise<Record<string, unknown>[]>
  /** The rows as arrays, made a batch at a time. */
  run(sql: string, parameters?: Parameters): Promise<QueryResult>
  /** The same, with exact values and without holding the result. Another query on this database ends it. */
  stream(sql: string, options?: StreamOptions): Promise<QueryResult>
  /** The result itself, as the bytes of a Parquet or Arrow file. */
  export(sql: string, options?: ExportOptions): AsyncIterable<Uint8Array>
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
  const workspace = await Workspace.open(options)
  try {
    for (const [name, inputs] of Object.entries(tables)) {
      await loadTable(workspace, name, (Array.isArray(inputs) ? inputs : [inputs]) as FileInput[], options)
    }
    if (options.untrusted) await workspace.lock()
  } catch (error) {
    workspace.close()
    throw error
  }
  const database: Database = {
    run: (sql, parameters) => heldResult(workspace, sql, parameters),
    stream: (sql, settings) => streamedResult(workspace, sql, settings),
    export: (sql, settings) => exportedResult(workspace, sql, settings),
    async query(sql, parameters) {
      const { columns, rows } = await heldResult(workspace, sql, parameters)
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
    `CREATE TEMP TABLE ${found} AS ${await workspace.lastStatement(sql)}`,
    parameters,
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
    yield* readRecords(path, { ...options, codec: await loadParquet() })
  } finally {
    await workspace.rows(`DROP TABLE ${found}`)
    await rm(path, { force: true })
  }
}

/** Tables that were loaded for one query would give wrong answers to any other. */
function restrictTo(onlyFor: string, database: Database): Database {
  const refuse = (): never => {
    throw new TypeError(
      'this database has only what its query needs; open it without onlyFor to ask for more',
    )
  }
  return {
    ...database,
    run: async (sql, ...rest) => (sql === onlyFor ? database.run(sql, ...rest) : refuse()),
    query: async (sql, ...rest) => (sql === onlyFor ? database.query(sql, ...rest) : refuse()),
    stream: async (sql, ...rest) => (sql === onlyFor ? database.stream(sql, ...rest) : refuse()),
    export: (sql, ...rest) => (sql === onlyFor ? database.export(sql, ...rest) : refuse()),
    records: refuse,
  }
}
