import type { FileInput } from '@mrrc/core/node'
import { openDatabase } from './database.js'
import type { LoadOptions } from './options.js'

export { type Database, openDatabase } from './database.js'
export type { ExportOptions, QueryResult, StreamOptions } from './results.js'
export type { Parameters } from './workspace.js'
export type { LoadOptions }

/** Runs one query, with the inputs as the table `marc`. */
export async function query(
  sql: string,
  inputs: FileInput | FileInput[],
  options?: LoadOptions,
): Promise<Record<string, unknown>[]> {
  const database = await openDatabase({ marc: inputs }, { ...options, onlyFor: sql })
  try {
    return await database.query(sql)
  } finally {
    database.close()
  }
}
