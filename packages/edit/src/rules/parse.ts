import { compileSpec } from '@mrrc/core/marcspec'
import { quote, showControls } from '@mrrc/core/tools'
import type { Action } from './spots.js'
import { VERBS, type Verb } from './verbs.js'
import { linesOf, readWord, Slip, type Word, wordsOf } from './words.js'

export interface Rule {
  /** As it was written. */
  text: string
  /** From 1. */
  line: number
}

/** A slip in a rule. Its message shows the line, the place and an example. */
export class RuleError extends TypeError {
  override readonly name = 'RuleError'

  constructor(
    readonly reason: string,
    /** From 1, as is `column`. */
    readonly line: number,
    readonly column: number,
    text: string,
    example: string,
  ) {
    const shown = (part: string): string => showControls(part.replaceAll('\t', ' '))
    const caret = `${' '.repeat(shown(text.slice(0, column - 1)).length)}^`
    super(`line ${line}, column ${column}: ${reason}\n  ${shown(text)}\n  ${caret}\nfor example: ${example}`)
  }
}

export function parseRules(source: string | Uint8Array): (Rule & { action: Action })[] {
  return linesOf(source).flatMap((text, index) => {
    if (/^\s*(?:#|$)/.test(text)) return []
    const verb = VERBS.get(/\S+/.exec(text)![0].toLowerCase())
    try {
      return {
        text: text.trim(),
        line: index + 1,
        action: parseRule(verb, wordsOf(text), text.trimEnd().length),
      }
    } catch (error) {
      if (!(error instanceof Slip)) throw error
      throw new RuleError(
        error.message,
        index + 1,
        error.at + 1,
        text,
        (verb ?? VERBS.get('delete')!).example,
      )
    }
  })
}

function parseRule(verb: Verb | undefined, [name, ...words]: Word[], end: number): Action {
  if (!verb)
    throw new Slip(
      `there is no rule ${quote(name!.text)}; choose from ${[...VERBS.keys()].join(', ')}`,
      name!.at,
    )
  const usage = [name!.text, ...verb.takes].join(' ')
  if (words.length < verb.takes.length)
    throw new Slip(`${verb.takes[words.length]} is missing from ${usage}`, end)
  const action = verb.compile(...words.slice(0, verb.takes.length))
  const [keyword, spec, surplus] = words.slice(verb.takes.length)
  if (!keyword) return action
  if (!/^(?:if|unless)$/i.test(keyword.text)) {
    const advice = keyword.text.startsWith('#')
      ? 'a comment needs its own line'
      : 'put text with spaces in quotes'
    throw new Slip(`expected if, unless or the end after ${usage}; ${advice}`, keyword.at)
  }
  if (!spec) throw new Slip(`expected a MARCspec after ${keyword.text}`, end)
  if (surplus) throw new Slip('expected the end; a rule has one condition, with \\s for a space', surplus.at)
  const select = readWord(spec, compileSpec)
  const isWanted = keyword.text.toLowerCase() === 'if'
  return (draft, warn) => (select(draft).length > 0 === isWanted ? action(draft, warn) : 0)
}
