import { quote } from '@mrrc/core/tools'

/** What stands between `{{` and `}}`. */
export interface Placeholder {
  column: string
  separator?: string
  width?: number
  /** Stands in for an empty cell. */
  fallback?: string
}

/** Literal text and placeholders, in order. */
export type Pattern = (string | Placeholder)[]

const MOST_WIDTH = 9999

export function parsePlaceholder(written: string): Placeholder {
  // A bar starts a filter only before a word, so that it can be a separator too.
  const [column = '', ...filters] = written.split(/\|(?=\s*\p{L})/u).map((part) => part.trim())
  if (column === '') throw new SyntaxError('expected the name of a column, as in {{Title}}')
  const placeholder: Placeholder = { column }
  for (const filter of filters) {
    const [, quoted, bare] = /^split\s*(?:["'](.+)["']|(.+))$/i.exec(filter) ?? []
    const width = Number(/^width\s+(\d+)$/i.exec(filter)?.[1])
    if (quoted ?? bare) placeholder.separator = quoted ?? bare
    else if (width > 0 && width <= MOST_WIDTH) placeholder.width = width
    else if (/^or\s/i.test(filter)) placeholder.fallback = filter.slice(3).trim()
    else
      throw new SyntaxError(
        `expected a filter such as "split ;", "width 4" or "or uuuu", found ${quote(filter)}`,
      )
  }
  return placeholder
}

export function placeholdersIn(pattern: Pattern): Placeholder[] {
  return pattern.filter((part) => typeof part !== 'string')
}
