// Finds and checks the Parquet files that are queried in place.
import { type FileHandle, open, readdir, stat } from 'node:fs/promises'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { crc32 } from 'node:zlib'
import { MarcError, type RandomAccess } from '@mrrc/core'
import { loadParquetTools } from './load-parquet.js'
import type { Workspace } from './workspace.js'

export interface DataSet {
  root: string
  files: string[]
}

const statOf = (path: string) => stat(path).catch(() => undefined)

/** The Parquet files of a folder, or all that a glob matches, without the hidden and unfinished ones. */
export async function dataSetAt(workspace: Workspace, path: string): Promise<DataSet | undefined> {
  const stats = await statOf(path)
  let root = resolve(path)
  let files: string[]
  if (stats?.isDirectory()) {
    const entries = await readdir(root, { recursive: true, withFileTypes: true })
    files = entries
      .filter((entry) => !entry.isDirectory() && entry.name.endsWith('.parquet'))
      .map((entry) => join(entry.parentPath, entry.name))
  } else if (!stats && /[*?[]/.test(path)) {
    files = (await workspace.connection.runAndReadAll('FROM glob(?)', [root]))
      .getRows()
      .map(([file]) => String(file))
    root = dirname(root.replace(/[*?[].*/s, '_'))
  } else return undefined
  files = files.filter((file) => !/(?:^|[/\\])(?:\.|_[^=/\\]*(?:$|[/\\]))/.test(relative(root, file)))
  return files.length === 0
    ? undefined
    : { root, files: files.sort(new Intl.Collator('en', { numeric: true }).compare) }
}

/** The columns that the `key=value` folders in a path stand for. */
export function hiveColumns(path: string): Map<string, string | null> {
  const columns = new Map<string, string | null>()
  for (const folder of dirname(path).split(sep)) {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(folder) ?? []
    if (key) columns.set(unescaped(key), value === '__HIVE_DEFAULT_PARTITION__' ? null : unescaped(value!))
  }
  return columns
}

function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString())
}

export async function isParquetFile(path: string): Promise<boolean> {
  // The conversion says why a file is missing.
  if (!(await statOf(path))?.isFile()) return false
  const file = await open(path)
  try {
    return (await file.read(Buffer.alloc(4), 0, 4, 0)).buffer.toString() === 'PAR1'
  } finally {
    await file.close()
  }
}

/** DuckDB does not know our checksums. False for a file that has none, which another tool wrote. */
export async function verify(path: string): Promise<boolean> {
  const file = await open(path)
  try {
    const { verifyChecksums } = await loadParquetTools()
    return await verifyChecksums(await randomAccess(file), (bytes) => crc32(bytes).toString(16))
  } catch (error) {
    throw error instanceof MarcError ? Object.assign(error, { file: path }) : error
  } finally {
    await file.close()
  }
}

export async function* withRandomAccess<Item>(
  path: string,
  read: (file: RandomAccess) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  const file = await open(path)
  try {
    yield* read(await randomAccess(file))
  } finally {
    await file.close()
  }
}

async function randomAccess(file: FileHandle): Promise<RandomAccess> {
  return {
    size: (await file.stat()).size,
    read: async (start, end) => (await file.read(Buffer.alloc(end - start), 0, end - start, start)).buffer,
  }
}
