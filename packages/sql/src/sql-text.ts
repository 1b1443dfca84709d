export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

/** DuckDB takes a path as a pattern, and `key=value` folders as columns. */
export function parquetSource(path: string): string {
  return `read_parquet(${literal(path.replace(/[*?[]/g, '[$&]'))}, hive_partitioning = false)`
}
