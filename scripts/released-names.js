// Lists the names that a release promised, from its api.txt files.
// Usage: node scripts/released-names.js COMMIT > fixtures/released/VERSION.txt
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { root } from './toolchain.js'

/**
 * Each entry point, export, command, flag and format of a report, as a line that starts with its kind.
 * @param {string} report
 * @returns {string[]}
 */
export function namesIn(report) {
  return report.split(/\n{2,}/).flatMap((block, index, blocks) => {
    if (block.startsWith('// @')) return exportsIn(block, report)
    if (block.startsWith('Formats:\n'))
      return matches(block, /^ {2}([\w-]+)/gm).map((name) => `format ${name}`)
    const usage = blocks.findLast((each, at) => at <= index && each.startsWith('Usage: mrrc '))
    const command = /^Usage: mrrc ([a-z]+)/.exec(usage ?? '')?.[1]
    if (!command) return []
    const flags = matches(block, /^ +((?:-\w, )?--[\w-]+)/gm).flatMap((each) => each.split(', '))
    return flags.map((flag) => `flag ${command} ${flag}`)
  })
}

/** @type {(block: string, report: string) => string[]} */
function exportsIn(block, report) {
  const [entry, ...names] = matches(block, /^\/\/ +(\S+)/gm)
  const values = matches(report, /^(?:abstract )?(?:class|const|function) ([\w$]+)/gm)
  return [
    `entry ${entry}`,
    ...names.map((name) => `${values.includes(name) ? 'value' : 'type'} ${entry} ${name}`),
  ]
}

/** @type {(text: string, pattern: RegExp) => string[]} */
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found = '']) => found)

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const commit = process.argv[2] ?? 'HEAD'
  const git = (/** @type {string[]} */ ...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' })
  const reports = matches(git('ls-tree', '-r', '--name-only', commit), /^(packages\/[^/\n]+\/api\.txt)$/gm)
  console.log(reports.flatMap((path) => namesIn(git('show', `${commit}:${path}`))).join('\n'))
}
