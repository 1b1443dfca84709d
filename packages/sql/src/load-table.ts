import { relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { FileInput } from '@mrrc/core/node'
import { expectOneOf } from '@mrrc/core/tools'
import { combine, type Source } from './combine.js'
import { convertedSource } from './converted-source.js'
import { dataSetAt, hiveColumns, isParquetFile, verify } from './files.js'
import { loadParquet } from './load-parquet.js'
import { type Needs, needsOf } from './needs.js'
import { normalized } from './normalize.js'
import type { LoadOptions } from './options.js'
import { identifier, literal, parquetSource } from './sql-text.js'
import type { Workspace } from './workspace.js'

const NUMBER_COLUMN = /^(?:record_(?:id|length)|base_address|(?:sub)?field_sequence)$/
const LAYOUT_COLUMN =
  /^(?:record_(?:id|type|status)|field_tag|indicator[12]|subfield_code|(?:sub)?field_sequence|\w+_level)$/

/** Makes a view of the inputs. Parquet in the long layout stays where it is; other records are converted. */
export async function loadTable(
  workspace: Workspace,
  name: string,
  inputs: FileInput[],
  options: LoadOptions,
): Promise<void> {
  const tables = expectOneOf('tables', options.tables, ['one', 'separate'] as const)
  if (inputs.length === 0) throw new TypeError(`the table ${name} has no input`)
  const found: [files: FileInput[], root: string | undefined][] = []
  for (const given of inputs) {
    const input = given instanceof URL ? fileURLToPath(given) : given
    const dataSet = typeof input === 'string' ? await dataSetAt(workspace, input) : undefined
    found.push([dataSet?.files ?? [input], dataSet?.root])
  }
  // Whether tables with ids of their own belong together is told from all their rows.
  const all = found.flatMap(([files]) => files)
  const hasTables = all.some(
    (file) => typeof file === 'string' && /\.(?:parquet|arrows?|feather|ipc)$/i.test(file),
  )
  const loadsAll = options.onlyFor === undefined || (hasTables && all.length > 1)
  const needs = loadsAll ? undefined : await needsOf(workspace, options.onlyFor!, name)
  const sources: Source[] = []
  for (const [files, root] of found) {
    const parts: Source[] = []
    for (const file of files) {
      const source = await sourceOf(workspace, file, options, needs)
      parts.push(typeof file === 'string' ? withHiveColumns(source, resolve(file), root) : source)
    }
    sources.push(await combine(workspace, parts, tables, true))
  }
  const { select } = await combine(workspace, sources, tables, false)
  await workspace.rows(`CREATE VIEW ${identifier(name)} AS ${select}`)
}

/** Folders above a data set count only where they stand for a column of the layout. */
function withHiveColumns(source: Source, path: string, root: string | undefined): Source {
  const inside = hiveColumns(root === undefined ? '' : relative(root, path))
  const added = [...hiveColumns(path)].filter(
    ([key]) => !source.columns.includes(key) && (inside.has(key) || LAYOUT_COLUMN.test(key)),
  )
  if (added.length === 0) return source
  const values = added.map(
    ([key, value]) =>
      `${value === null ? 'NULL' : literal(value)}::${NUMBER_COLUMN.test(key) ? 'UINTEGER' : 'VARCHAR'} AS ${identifier(key)}`,
  )
  return {
    ...source,
    select: `SELECT *, ${values.join(', ')} FROM (${source.select})`,
    columns: [...source.columns, ...added.map(([key]) => key)],
  }
}

async function sourceOf(
  workspace: Workspace,
  input: FileInput,
  options: LoadOptions,
  needs: Needs | undefined,
): Promise<Source> {
  if (typeof input !== 'string' || !(await isParquetFile(input)))
    return convertedSource(workspace, input, options, needs)
  const isOurs = await verify(input)
  const path = resolve(input)
  const columns = await workspace.columnsOf(parquetSource(path))
  if (columns.includes('fields'))
    return {
      ...(await convertedSource(workspace, input, { ...options, codec: await loadParquet() }, needs)),
      kind: 'whole',
    }
  workspace.filesInPlace.push(path)
  const { normalize } = options
  const changes =
    normalize && columns.includes('subfield_value')
      ? `REPLACE (${normalized(workspace, 'subfield_value', normalize)} AS subfield_value)`
      : ''
  return {
    name: input,
    select: `SELECT * ${changes} FROM ${parquetSource(path)}`,
    columns,
    kind: isOurs ? 'whole' : 'rows',
  }
}
