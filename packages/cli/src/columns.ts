// The words of `select` that say what its columns are.
import { existsSync } from 'node:fs'
import { compileSpec } from '@mrrc/core/marcspec'
import { UsageError } from './failure.js'

export interface Column {
  name: string
  spec: string
}

const LOOKS_LIKE_SPEC = /^[\w.]{3}(?:$|[$[^{]|\/[\d#][-\d#]*(?:$|[{^$]))/
/** As in 245a, 245ab, 6XXa and 245.a. */
const LACKS_DOLLAR = /^(\d[\dXx.]{2})(?:([a-z\d]{1,8})|[ ._:|‡ǂ/-]([a-z]))$/

/** The columns at the front of the words. The rest are inputs. */
export function leadingColumns(words: readonly string[]): Column[] {
  const firstInput = words.findIndex((word, index) => index > 0 && isInput(word))
  const columns = words.slice(0, firstInput < 0 ? undefined : firstInput).map(parseColumn)
  if (columns.length === 0) throw new UsageError("give a MARCspec, as in: mrrc select 001 '245$a' books.mrc")
  for (const { name, spec } of columns) {
    const [, tag, codes, code] = LACKS_DOLLAR.exec(spec) ?? []
    if (tag) {
      const meant = tag + (codes ?? code!).replace(/./g, '$$$&')
      throw new UsageError(
        `${spec} is not a MARCspec; write '${meant}', in single quotes so that the shell keeps the $`,
      )
    }
    compileSpec(spec)
    if (columns.some((other) => other.name === name && other.spec !== spec))
      throw new UsageError(`two columns are named ${name}`)
  }
  return columns
}

/** NAME=SPEC, or a spec alone, which has = only inside braces. */
function parseColumn(word: string): Column {
  const [, name = word, spec = word] = /^([^={]+)=(.+)$/s.exec(word) ?? []
  return { name, spec }
}

/** A word that has the look of a spec is taken for one, so that a slip in it is reported as such. */
function isInput(word: string): boolean {
  const { spec } = parseColumn(word)
  return existsSync(word) || !(LOOKS_LIKE_SPEC.test(spec) || LACKS_DOLLAR.test(spec))
}
