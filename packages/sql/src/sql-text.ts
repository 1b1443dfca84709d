export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

/** DuckDB takes a path as a pattern, and `key=value` folders as columns. */
function fileSource(reader: string, path: string, ...options: string[]): string {
  const all = [literal(path.replace(/[*?[]/g, '[$&]')), 'hive_partitioning = false', ...options]
  return `${reader}(${all.join(', ')})`
}

export function parquetSource(path: string): string {
  return fileSource('read_parquet', path)
}

export function csvSource(path: string): string {
  return fileSource('read_csv', path, 'all_varchar = true', 'header = true')
}
