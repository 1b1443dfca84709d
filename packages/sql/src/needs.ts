// What a query can see of a table, read from DuckDB's parse tree. Whatever is not understood needs everything.
import { literal } from './sql-text.js'
import type { Workspace } from './workspace.js'

/** Undefined stands for all of a kind. */
export interface Needs {
  /** Every name in the query, in lower case, and so every column that it reads. */
  names: Set<string> | undefined
  tags: string[] | undefined
  codes: string[] | undefined
}

interface Node {
  type?: string
  class?: string
  alias?: string
  table_name?: string
  schema_name?: string
  function_name?: string
  join_type?: string
  ref_type?: string
  column_names?: string[]
  column_name_alias?: string[]
  sample?: unknown
  from_table?: Node
  where_clause?: Node
  condition?: Node
  function?: Node
  left?: Node
  right?: Node
  children?: Node[]
  value?: { type?: { id: string }; value?: string }
}

/** One mention of a table, and conditions that each of its rows must meet to count. */
interface Scan {
  table: Node
  conditions: (Node | undefined)[]
  isAlone: boolean
}

const PLAIN_SOURCES = ['BASE_TABLE', 'JOIN', 'SUBQUERY', 'EMPTY', 'EXPRESSION_LIST']
const PLAIN_TABLE_FUNCTIONS = ['range', 'generate_series', 'unnest']

/** Undefined if the query may read the table in a way that its text does not show. */
export async function needsOf(workspace: Workspace, sql: string, table: string): Promise<Needs | undefined> {
  const [[json] = []] = await workspace.rows(
    `SELECT json_serialize_sql(${literal(sql)}, skip_null := true, skip_empty := true)`,
  )
  const nodes: Node[] = []
  const names = new Set<string>()
  const tree = JSON.parse(json as string, (_, value) => {
    if (typeof value === 'string') names.add(value.toLowerCase())
    else if (value && typeof value === 'object') nodes.push(value)
    return value
  })
  // DuckDB gives a tree only where every statement is a SELECT.
  if (tree.error) return undefined
  const scans = nodes.flatMap(({ from_table, where_clause, sample }) =>
    from_table ? scansIn(from_table, sample ? [] : [where_clause], true) : [],
  )
  if (!scans.every((scan) => isPlain(scan.table))) return undefined
  const own = scans.filter((scan) => scan.table.table_name?.toLowerCase() === table.toLowerCase())
  if (own.length === 0) return undefined
  const aliases = own.map((scan) => aliasOf(scan.table))
  const valuesOf = (column: string): string[] | undefined =>
    union(own.map((scan) => intersection(scan.conditions.map((node) => allowed(node, scan, column)))))
  return {
    names: nodes.some((node) => readsUnnamedColumns(node, aliases)) ? undefined : names,
    tags: valuesOf('field_tag'),
    codes: valuesOf('subfield_code'),
  }
}

function scansIn(source: Node, inherited: Scan['conditions'], isAlone: boolean): Scan[] {
  const conditions = source.sample || source.column_name_alias ? [] : inherited
  if (source.type !== 'JOIN') return [{ table: source, conditions, isAlone }]
  const { left, right, condition, join_type, ref_type } = source
  // In the other joins, leaving a row out changes which of the rest are paired.
  const isOrdinary =
    ['INNER', 'LEFT'].includes(join_type!) && ['REGULAR', 'CROSS'].includes(ref_type!) && !source.alias
  const both = isOrdinary ? [...conditions, condition] : []
  const onLeft = isOrdinary && join_type === 'LEFT' ? conditions : both
  return [...scansIn(left!, onLeft, false), ...scansIn(right!, both, false)]
}

/** The catalog's own views show the columns of every table. */
function isPlain(source: Node): boolean {
  if (source.type === 'TABLE_FUNCTION') return PLAIN_TABLE_FUNCTIONS.includes(source.function!.function_name!)
  const isCatalog = source.schema_name || /^(?:duckdb|pg|sqlite|pragma)_/i.test(source.table_name ?? '')
  return PLAIN_SOURCES.includes(source.type!) && !isCatalog
}

function aliasOf(table: Node): string {
  return (table.alias || table.table_name!).toLowerCase()
}

/** A table's name alone, as in `to_json(marc)`, is its whole row. */
function readsUnnamedColumns(node: Node, aliases: string[]): boolean {
  if (node.class === 'STAR' || node.class === 'POSITIONAL_REFERENCE') return true
  if (node.ref_type === 'NATURAL' || (node.type === 'JOIN' && node.alias)) return true
  if (node.type === 'BASE_TABLE' && node.column_name_alias) return true
  const name = node.column_names?.at(-1)
  return name !== undefined && aliases.includes(name.toLowerCase())
}

/** The values of the column for which the condition can be true. Null is never one of them. */
function allowed(condition: Node | undefined, scan: Scan, column: string): string[] | undefined {
  const { type, children = [], left, right } = condition ?? {}
  if (type === 'CONJUNCTION_AND') return intersection(children.map((child) => allowed(child, scan, column)))
  if (type === 'CONJUNCTION_OR') return union(children.map((child) => allowed(child, scan, column)))
  const among = (subject: Node | undefined, values: Node[]): string[] | undefined => {
    const path = subject?.column_names?.map((name) => name.toLowerCase()) ?? []
    const isOurs = path.length === 1 ? scan.isAlone : path.length === 2 && path[0] === aliasOf(scan.table)
    return isOurs && path.at(-1) === column ? union(values.map(textOf)) : undefined
  }
  if (type === 'COMPARE_IN') return among(children[0], children.slice(1))
  if (type === 'COMPARE_EQUAL') return among(left, [right!]) ?? among(right, [left!])
  return undefined
}

function textOf({ type, value }: Node): string[] | undefined {
  return type === 'VALUE_CONSTANT' && value?.type?.id === 'VARCHAR' ? [value.value ?? ''] : undefined
}

function union(lists: (string[] | undefined)[]): string[] | undefined {
  return lists.includes(undefined) ? undefined : (lists as string[][]).flat()
}

function intersection(lists: (string[] | undefined)[]): string[] | undefined {
  const [first, ...rest] = lists.filter((list) => list !== undefined)
  return first?.filter((value) => rest.every((list) => list.includes(value)))
}
