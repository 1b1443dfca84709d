// Records in any format, as a temporary table.
import { resolve } from 'node:path'
import { iso2709, MarcError } from '@mrrc/core'
import { type CodecChoice, convertRecords, type FileInput } from '@mrrc/core/node'
import type { Source } from './combine.js'
import { loadParquet } from './load-parquet.js'
import type { Needs } from './needs.js'
import type { LoadOptions } from './options.js'
import { prunedSource, tagsToWrite } from './pruned-source.js'
import { csvSource, literal, parquetSource } from './sql-text.js'
import type { Workspace } from './workspace.js'

export async function convertedSource(
  workspace: Workspace,
  input: FileInput,
  { codec = iso2709, encoding, normalize, tables, onlyFor: _, ...shared }: LoadOptions,
  needs: Needs | undefined,
): Promise<Source> {
  const path = workspace.newParquetPath()
  const allIds: number[] = []
  const rejected = new Set<number | undefined>()
  const { onError } = shared
  const read = { encoding, normalize, tables }
  const reading = { ...shared, from: notingIds(codec, allIds), read }
  if (onError) {
    reading.onError = (error) => {
      if (allIds.length > 0) rejected.add(error.recordNumber)
      return onError(error)
    }
  }
  let source = parquetSource(path)
  try {
    const pruned = await prunedSource(workspace, input, needs, reading)
    if (pruned) source = pruned
    else
      await convertRecords(input, path, {
        ...reading,
        to: await loadParquet(),
        write: { compression: 'snappy', tags: tagsToWrite(needs) },
      })
  } catch (error) {
    // A list of ISBNs or of holdings is what records are most often joined with.
    const isPlainTable =
      error instanceof MarcError &&
      error.code === 'WRONG_FORMAT' &&
      typeof input === 'string' &&
      /\.[ct]sv$/i.test(input)
    if (!isPlainTable) throw error
    await workspace.rows(`COPY (FROM ${csvSource(resolve(input))}) TO ${literal(path)}`)
  }
  const ids = allIds.filter((_, index) => !rejected.has(index + 1))
  return {
    name: typeof input === 'string' ? input : 'the stream',
    select: await withOwnIds(workspace, source, ids),
    columns: await workspace.columnsOf(source),
    kind: ids.length > 0 ? 'rebuilt' : 'whole',
  }
}

/** Has the codecs of tables note the id of each record. */
function notingIds(choice: CodecChoice, ids: number[]): CodecChoice {
  return async (head, path) => {
    const chosen = typeof choice === 'function' ? await choice(head, path) : choice
    const { codec, options } = 'codec' in chosen ? chosen : { codec: chosen, options: {} }
    if (codec.name !== 'arrow' && codec.name !== 'parquet') return chosen
    return { codec, options: { ...options, onRecordId: (id: number) => ids.push(id) } }
  }
}

/** A conversion numbers records by position. This puts their own ids back, if each has one to itself. */
async function withOwnIds(workspace: Workspace, source: string, ids: number[]): Promise<string> {
  const byPosition = `FROM ${source}`
  if (ids.every((id, index) => id === index + 1)) return byPosition
  const sorted = Float64Array.from(ids).sort()
  const [[count] = []] = await workspace.rows(`SELECT max(record_id) ${byPosition}`)
  if (Number(count) !== ids.length || sorted.some((id, index) => id < 0 || id === sorted[index - 1]))
    return byPosition
  const table = workspace.newName()
  await workspace.rows(`CREATE TABLE ${table} (position UINTEGER, id BIGINT)`)
  const appender = await workspace.connection.createAppender(table)
  for (const [index, id] of ids.entries()) {
    appender.appendUInteger(index + 1)
    appender.appendBigInt(BigInt(id))
    appender.endRow()
  }
  appender.closeSync()
  const path = workspace.newParquetPath()
  await workspace.rows(`COPY (
    SELECT whole.* REPLACE (id${sorted.at(-1)! < 2 ** 32 ? '::UINTEGER' : ''} AS record_id)
    FROM ${source} AS whole JOIN ${table} ON record_id = position ORDER BY position, field_sequence, subfield_sequence
  ) TO ${literal(path)}; DROP TABLE ${table}`)
  return `FROM ${parquetSource(path)}`
}
