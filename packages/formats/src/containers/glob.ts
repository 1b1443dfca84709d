import { readdirSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'

const WILDCARD = /[*?[]/

/** The files and folders that a pattern of `*`, `?`, `[a-z]` and `**` names. A path that exists names itself. */
export function expandGlob(pattern: string): string[] {
  if (!WILDCARD.test(pattern) || exists(pattern)) return [pattern]
  const segments = pattern.split(sep === '/' ? '/' : /[/\\]/)
  const fixed = segments.findIndex((segment) => WILDCARD.test(segment))
  const base = fixed === 0 ? '.' : segments.slice(0, fixed).join(sep) + sep
  return [...new Set(walk(base, segments.slice(fixed).filter(Boolean)))]
}

function walk(path: string, [segment, ...rest]: string[]): string[] {
  if (segment === undefined) return [path]
  if (!exists(path) || !statSync(path).isDirectory()) return []
  if (segment === '**' && rest.length === 0) return [path]
  if (exists(join(path, segment))) return walk(join(path, segment), rest)
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith('.') || segment.startsWith('.'),
  )
  if (segment === '**') {
    const folders = entries.filter((entry) => entry.isDirectory())
    return [...walk(path, rest), ...folders.flatMap(({ name }) => walk(join(path, name), [segment, ...rest]))]
  }
  const matcher = matcherOf(segment)
  return entries.filter(({ name }) => matcher.test(name)).flatMap(({ name }) => walk(join(path, name), rest))
}

function matcherOf(segment: string): RegExp {
  const source = segment.replace(/\*+|\[(!?)([\w-]+)\]|\W/g, (token, not, set) => {
    if (set) return `[${not && '^'}${set}]`
    return token[0] === '*' ? '.*' : token === '?' ? '.' : `\\${token}`
  })
  try {
    return new RegExp(`^${source}$`, 's')
  } catch {
    // A range that runs backwards matches nothing, as in a shell.
    return /(?!)/
  }
}

function exists(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false, bigint: true }) !== undefined
}
