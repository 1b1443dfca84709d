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

/** A semicolon, or what may hide one: quoted text, a name, or the start of a comment. */
const TOKEN =
  /[eE]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|(\$(?:[a-zA-Z_]\w*)?\$).*?\1|[\w$]+|--[^\n\r]*|\/\*|\S/gs

/** The statements before the last one, and the last one without its semicolon. */
export function splitLastStatement(sql: string): [before: string, last: string] {
  const token = new RegExp(TOKEN)
  let [start, end, isOpen] = [0, 0, false]
  for (let match = token.exec(sql); match; match = token.exec(sql)) {
    if (match[0] === '/*') token.lastIndex = commentEnd(sql, match.index)
    else if (match[0] === ';') isOpen = false
    else if (!match[0].startsWith('--')) {
      if (!isOpen) start = end === 0 ? 0 : match.index
      end = token.lastIndex
      isOpen = true
    }
  }
  return [sql.slice(0, start), sql.slice(start, end).replace(/^[\s;]+/, '')]
}

/** Comments nest. */
function commentEnd(sql: string, start: number): number {
  let depth = 0
  for (const { 0: mark, index } of sql.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1
    if (depth === 0) return start + index + 2
  }
  throw new SyntaxError('the query has a comment that does not end')
}
