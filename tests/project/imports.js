import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { ROOT } from '../support/process.js'

/** Each import in a package's source, those of types included. */
export function importsOf(name) {
  const folder = join(ROOT, 'packages', name, 'src')
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      [...readFileSync(join(folder, file), 'utf8').matchAll(/(?:\bfrom |\bimport[( ])'([^'\n]+)'/g)].map(
        ([, target]) => ({ file: file.replaceAll('\\', '/'), target }),
      ),
    )
}

/** `[importer, imported]` for the imports within a package. */
export function fileLinksOf(name) {
  return importsOf(name)
    .filter(({ target }) => target.startsWith('.'))
    .map(({ file, target }) => [file, posix.join(posix.dirname(file), target).replace(/\.js$/, '.ts')])
}

/** A link between the two entries, files or folders, at which the paths part. */
export function betweenSiblings(link) {
  const [from, to] = link.map((path) => path.split('/'))
  const depth = from.findIndex((part, index) => part !== to[index]) + 1
  return [from.slice(0, depth).join('/'), to.slice(0, depth).join('/')]
}

/** A path such as "a > b > a" for each link that closes a cycle. */
export function cyclesIn(links) {
  const cycles = new Set()
  const finished = new Set()
  const visit = (node, path) => {
    if (path.includes(node)) cycles.add([...path.slice(path.indexOf(node)), node].join(' > '))
    else if (!finished.has(node)) {
      for (const [from, to] of links) if (from === node) visit(to, [...path, node])
      finished.add(node)
    }
  }
  for (const [from] of links) visit(from, [])
  return [...cycles]
}
