// The ways in which a query's result leaves DuckDB.
import { createReadStream } from 'node:fs'
import { rm } from 'node:fs/promises'
import { ResultReturnType, StatementType } from '@duckdb/node-api'
import { expectOneOf } from '@mrrc/core/tools'
import { withRandomAccess } from './files.js'
import { loadParquetTools } from './load-parquet.js'
import { identifier, literal } from './sql-text.js'
import { type DecimalMaker, exactCell, nearestValue } from './values.js'
import type { Parameters, Workspace } from './workspace.js'

export interface QueryResult {
  columns: string[]
  /** In batches. Each row has a value for each column. */
  rows: AsyncIterable<unknown[][]>
}

export interface StreamOptions {
  parameters?: Parameters
  /** Makes the value of a DECIMAL from its digits. Default: they stay text. */
  decimal?: DecimalMaker
}

export interface ExportOptions {
  parameters?: Parameters
  /** `arrow` is the IPC file format, and `arrows` the stream format. Default: `parquet`. */
  format?: 'parquet' | 'arrow' | 'arrows'
}

export async function heldResult(
  workspace: Workspace,
  sql: string,
  parameters?: Parameters,
): Promise<QueryResult> {
  const result = await workspace.connection.run(await workspace.lastStatement(sql), parameters)
  return { columns: result.deduplicatedColumnNames(), rows: result.yieldConvertedRows(nearestValue) }
}

export async function streamedResult(
  workspace: Workspace,
  sql: string,
  { parameters, decimal = String }: StreamOptions = {},
): Promise<QueryResult> {
  const { connection } = workspace
  const statement = await workspace.lastStatement(sql)
  const result = await connection.stream(statement, parameters)
  const { queryCount } = workspace
  const { statementType, isStreaming } = result
  async function* rows(): AsyncGenerator<unknown[][]> {
    for await (const chunk of result) {
      const vectors = Array.from({ length: chunk.columnCount }, (_, column) => chunk.getColumnVector(column))
      const batch = Array.from({ length: chunk.rowCount }, (_, row) =>
        vectors.map((vector) => exactCell(vector, row, decimal)),
      )
      // The garbage collector does not know how much a chunk holds.
      chunk.reset()
      yield batch
    }
    if (isStreaming && workspace.queryCount !== queryCount)
      throw new Error('another query on this database ended the stream of rows')
    // A stream that fails just ends, and the bindings do not give the cause. A run that keeps no rows does.
    if (result.returnType !== ResultReturnType.INVALID) return
    if (statementType === StatementType.SELECT)
      await connection.run(`EXPLAIN ANALYZE ${statement}`, parameters)
    throw new Error('the query failed after some of its rows')
  }
  return { columns: result.deduplicatedColumnNames(), rows: rows() }
}

/** What DuckDB would round in Parquet, with the types that hold it. The first choice skips quoted names. */
const ROUNDED_TYPE = /"[^"]*"|'[^']*'|\b(U?HUGEINT|INTERVAL|TIME WITH TIME ZONE|BIGNUM|BIT)\b(?=$|[,)[])/g

export async function* exportedResult(
  workspace: Workspace,
  sql: string,
  { parameters, format: asked }: ExportOptions = {},
): AsyncGenerator<Uint8Array> {
  const format = expectOneOf('format', asked, ['parquet', 'arrow', 'arrows'] as const) ?? 'parquet'
  const source = `(\n${await workspace.lastStatement(sql)}\n)`
  const described = await workspace.connection.runAndReadAll(`DESCRIBE FROM ${source}`, parameters)
  const columns = (described.getRows() as [string, string][]).map(([name, type]) => {
    const kept = type.replace(ROUNDED_TYPE, (text, rounded?: string) =>
      rounded ? (rounded.endsWith('HUGEINT') ? 'DECIMAL(38, 0)' : 'VARCHAR') : text,
    )
    return kept === type ? identifier(name) : `${identifier(name)}::${kept} AS ${identifier(name)}`
  })
  const path = workspace.newParquetPath()
  try {
    await workspace.connection.run(
      `COPY (SELECT ${columns.join(', ')} FROM ${source}) TO ${literal(path)} (COMPRESSION zstd)`,
      parameters,
    )
    if (format === 'parquet') yield* createReadStream(path)
    else {
      const { parquetToArrow } = await loadParquetTools()
      yield* withRandomAccess(path, (file) => parquetToArrow(file, format === 'arrow' ? 'file' : 'stream'))
    }
  } finally {
    await rm(path, { force: true })
  }
}
