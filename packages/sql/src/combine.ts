// Makes one table of several. Parts of a data set keep their ids, and separate dumps get distinct ones.
import { identifier } from './sql-text.js'
import type { Workspace } from './workspace.js'

export interface Source {
  name: string
  select: string
  columns: string[]
  /** `whole` has all the rows of its records. `rebuilt` may not, and its fields were numbered afresh. */
  kind: 'whole' | 'rebuilt' | 'rows'
}

export type Tables = 'one' | 'separate'

interface Ranged extends Source {
  lowest: bigint
  highest: bigint
}

const ROW_KEY = ['field_sequence', 'subfield_sequence']

export async function combine(
  workspace: Workspace,
  sources: Source[],
  tables: Tables | undefined,
  isDataSet: boolean,
): Promise<Source> {
  if (sources.length === 1) return sources[0]!
  const ranged = new Map<Source, Ranged>()
  for (const source of sources.filter(({ columns }) => columns.includes('record_id'))) {
    const [[lowest, highest] = []] = await workspace.rows(
      `SELECT min(record_id)::BIGINT, max(record_id)::BIGINT FROM (${source.select})`,
    )
    if (lowest !== null)
      ranged.set(source, { ...source, lowest: lowest as bigint, highest: highest as bigint })
  }
  const renumbers = await needsNewIds(workspace, [...ranged.values()], tables, isDataSet)
  let last: bigint | undefined
  const selects = sources.map((source) => {
    const range = ranged.get(source)
    if (!renumbers || !range) return source.select
    const shift = last === undefined ? 0n : last + 1n - range.lowest
    last = range.highest + shift
    return shift === 0n
      ? source.select
      : `SELECT * REPLACE (record_id::BIGINT + ${shift} AS record_id) FROM (${source.select})`
  })
  return {
    name: sources[0]!.name,
    select: union(selects),
    columns: [...new Set(sources.flatMap(({ columns }) => columns))],
    kind: sources.every(({ kind }) => kind === 'whole') ? 'whole' : 'rows',
  }
}

/** As a balanced tree, since DuckDB limits the depth of a statement. */
function union(selects: string[]): string {
  if (selects.length === 1) return selects[0]!
  const half = selects.length >> 1
  return `(${union(selects.slice(0, half))}) UNION ALL BY NAME (${union(selects.slice(half))})`
}

async function needsNewIds(
  workspace: Workspace,
  sources: Ranged[],
  tables: Tables | undefined,
  isDataSet: boolean,
): Promise<boolean> {
  const ordered = sources.toSorted((left, right) => Number(left.lowest - right.lowest))
  const at = ordered.findIndex(({ lowest }, index) => index > 0 && lowest <= ordered[index - 1]!.highest)
  if (at < 0) return false
  if (tables === 'separate') return true
  const isRebuilt = sources.some(({ kind }) => kind === 'rebuilt')
  if (tables === 'one' && !isRebuilt) return false

  const common = (name: string): boolean => sources.every(({ columns }) => columns.includes(name))
  // Where dumps overlap, the first id of one is nearly always in another, which saves reading them all.
  const firstIds = `record_id IN (${[...new Set(sources.map(({ lowest }) => lowest))].join(', ')})`
  let found = await sharedIds(workspace, sources, common, firstIds)
  if (found.shared === 0 && !isDataSet) found = await sharedIds(workspace, sources, common, 'true')
  if (found.shared === 0) return false

  const [left, right] = [ordered[at - 1]!, ordered[at]!]
  const names = `${left.name} and ${right.name}`
  if (tables === 'one')
    throw new TypeError(
      `${names} share a record_id, and as one table they must be Parquet in the long layout; name their folder instead`,
    )
  if (sources.every(({ kind }) => kind === 'whole')) return true
  if (isRebuilt) {
    if (found.unlike > 0 || left.highest > right.lowest || left.lowest === right.lowest) return true
  } else if (found.clashing === found.shared) return true
  else if (found.clashing === 0 && (isDataSet || ROW_KEY.every(common))) return false
  throw new TypeError(
    `cannot tell whether ${names}, which share a record_id, are parts of one table or separate dumps; say which with --tables one or --tables separate (the option tables)`,
  )
}

/** Counts the ids in several sources, those with two leaders, and those whose rows cannot be one record's. */
async function sharedIds(
  workspace: Workspace,
  sources: Source[],
  common: (column: string) => boolean,
  condition: string,
): Promise<{ shared: number; unlike: number; clashing: number }> {
  const place = ROW_KEY.every(common)
    ? `(${ROW_KEY.map((name) => `${identifier(name)}::BIGINT`).join(', ')})::VARCHAR`
    : 'NULL'
  const leader = common('leader_full') ? 'leader_full' : 'NULL'
  const rows = sources.map(
    ({ select }, part) =>
      `SELECT DISTINCT ${part} AS part, record_id, ${place} AS place, ${leader} AS leader FROM (${select}) WHERE ${condition}`,
  )
  const [counts] = await workspace.rows(`
    SELECT count(*), count(*) FILTER (unlike), count(*) FILTER (unlike OR repeats) FROM (
      SELECT count(DISTINCT leader) > 1 AS unlike, count(DISTINCT place) < count(place) AS repeats
      FROM (${union(rows)}) GROUP BY record_id HAVING count(DISTINCT part) > 1)`)
  const [shared, unlike, clashing] = counts!.map(Number) as [number, number, number]
  return { shared, unlike, clashing }
}
