import { open, readdir, stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type CodecOptions, iso2709, MarcError } from '@mrrc/core'
import { type CodecChoice, type ConvertOptions, convertRecords, type FileInput } from '@mrrc/core/node'
import { parquet } from '@mrrc/parquet'
import { type Needs, needsOf } from './needs.js'
import { prunedSource, tagsToWrite } from './pruned-source.js'
import { csvSource, identifier, literal, parquetSource } from './sql-text.js'
import type { Workspace } from './workspace.js'

export interface LoadOptions extends CodecOptions, Pick<ConvertOptions, 'threads' | 'onProgress' | 'unpack'> {
  /** For inputs that are not Parquet. Default: `iso2709`. */
  codec?: CodecChoice
  /** Passed to the codec. */
  encoding?: string
  /** The one query that will be run. Only the columns and tags that it needs are loaded. */
  onlyFor?: string
}

/** Makes a view of the inputs. Parquet in the long layout stays where it is; other records are converted. */
export async function loadTable(
  workspace: Workspace,
  name: string,
  inputs: FileInput[],
  options: LoadOptions,
): Promise<void> {
  const needs = options.onlyFor === undefined ? undefined : await needsOf(workspace, options.onlyFor, name)
  const sources: string[] = []
  for (const input of (await Promise.all(inputs.map((input) => expandFolder(input, options)))).flat())
    sources.push(await sourceOf(workspace, input, options, needs))
  if (sources.length === 0)
    throw new TypeError(`the table ${name} has no input, or only a folder without Parquet files`)
  const selects =
    sources.length > 1 ? await withDistinctIds(workspace, sources) : sources.map((source) => `FROM ${source}`)
  await workspace.rows(`CREATE VIEW ${identifier(name)} AS ${selects.join(' UNION ALL BY NAME ')}`)
}

/** A folder stands for the Parquet files under it, without the hidden and unfinished ones. */
async function expandFolder(input: FileInput, { unpack }: LoadOptions): Promise<FileInput[]> {
  const path = input instanceof URL ? fileURLToPath(input) : input
  if (typeof path !== 'string' || !(await stat(path).catch(() => undefined))?.isDirectory()) return [path]
  const names = await readdir(path, { recursive: true })
  const files = names
    .filter((name) => name.endsWith('.parquet') && !/(?:^|[/\\])[._]/.test(name))
    .sort()
    .map((name) => join(path, name))
  return files.length === 0 && unpack ? [path] : files
}

async function sourceOf(
  workspace: Workspace,
  input: FileInput,
  { codec = iso2709, onlyFor: _, ...options }: LoadOptions,
  needs: Needs | undefined,
): Promise<string> {
  const isInPlace = typeof input === 'string' && (await isParquetFile(input))
  if (isInPlace && !(await columnsOf(workspace, parquetSource(resolve(input)))).includes('fields'))
    return parquetSource(resolve(input))

  const path = workspace.newParquetPath()
  const { encoding, normalize, ...shared } = options
  try {
    const read = { encoding, normalize }
    const reading = { ...shared, from: isInPlace ? parquet : codec, read }
    const pruned = await prunedSource(workspace, input, needs, reading)
    if (pruned) return pruned
    await convertRecords(input, path, {
      ...reading,
      to: parquet,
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
  return parquetSource(path)
}

async function isParquetFile(path: string): Promise<boolean> {
  // The conversion says why a file is missing.
  if (!(await stat(path).catch(() => undefined))?.isFile()) return false
  const file = await open(path)
  try {
    return (await file.read(Buffer.alloc(4), 0, 4, 0)).buffer.toString() === 'PAR1'
  } finally {
    await file.close()
  }
}

async function columnsOf(workspace: Workspace, source: string): Promise<unknown[]> {
  return (await workspace.rows(`DESCRIBE FROM ${source}`)).map(([name]) => name)
}

/** Ids that are distinct already, as those of shards are, stay. Otherwise each input's follow the last one's. */
async function withDistinctIds(workspace: Workspace, sources: string[]): Promise<string[]> {
  const ranges: (IdRange | undefined)[] = []
  for (const source of sources) ranges.push(await idRangeOf(workspace, source))
  const ordered = ranges.filter((range) => range !== undefined).sort(([left], [right]) => left - right)
  const areDistinct = ordered.every(([lowest], index) => index === 0 || lowest > ordered[index - 1]![1])
  let last: number | undefined
  return sources.map((source, index) => {
    const range = ranges[index]
    if (areDistinct || !range) return `FROM ${source}`
    const shift = last === undefined ? 0 : last + 1 - range[0]
    last = range[1] + shift
    return shift === 0
      ? `FROM ${source}`
      : `SELECT * REPLACE (record_id::BIGINT + ${shift} AS record_id) FROM ${source}`
  })
}

type IdRange = [lowest: number, highest: number]

/** Undefined for a table without rows or without ids. */
async function idRangeOf(workspace: Workspace, source: string): Promise<IdRange | undefined> {
  if (!(await columnsOf(workspace, source)).includes('record_id')) return undefined
  const [[lowest, highest] = []] = await workspace.rows(
    `SELECT min(record_id), max(record_id) FROM ${source}`,
  )
  return lowest === null ? undefined : [Number(lowest), Number(highest)]
}
