import { parseArgs } from 'node:util'
import { quote } from '@mrrc/core/tools'
import { UsageError } from './failure.js'
import { suggest } from './text.js'

export interface Flag {
  name: string
  short?: string
  /** What the help calls its value. A flag without one is a switch. */
  value?: string
  help: string
}

export const HELP_FLAG: Flag = { name: 'help', short: 'h', help: 'show this help' }

export class Arguments {
  constructor(
    readonly positionals: string[],
    /** Each flag that was given, with its value. */
    readonly inOrder: readonly (readonly [name: string, value: string])[],
  ) {}

  has(name: string): boolean {
    return this.all(name).length > 0
  }

  all(name: string): string[] {
    return this.inOrder.filter(([each]) => each === name).map(([, value]) => value)
  }

  text(name: string): string | undefined {
    if (this.all(name).length > 1) throw new UsageError(`--${name} can be given only once`)
    return this.all(name)[0]
  }

  count(name: string): number | undefined {
    const text = this.text(name)
    if (text === undefined) return undefined
    if (/^[1-9]\d*$/.test(text)) return Number(text)
    throw new UsageError(`--${name} takes a whole number above 0, not ${quote(text)}`)
  }

  /** A number of bytes, such as 500, 64k, 10MB or 1G. Each step is 1,024. */
  size(name: string): number | undefined {
    const text = this.text(name)
    if (text === undefined) return undefined
    const [, digits, unit = ''] = /^(\d+(?:\.\d+)?) ?([kmg])?i?b?$/i.exec(text) ?? []
    const bytes = Math.floor(Number(digits) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0))
    if (bytes >= 1) return bytes
    throw new UsageError(`--${name} takes a size such as 500k or 10M, not ${quote(text)}`)
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name)
    if (text === undefined) return undefined
    const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase())
    if (choice) return choice
    throw new UsageError(`--${name} cannot be ${quote(text)}; ${suggest(text, choices)}`)
  }
}

export function parseArguments(words: string[], command: string, commandFlags: readonly Flag[]): Arguments {
  const flags = [...commandFlags, HELP_FLAG]
  const options = Object.fromEntries(
    flags.map(({ name, short, value }) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  )
  const { tokens, positionals } = parseArgs({ args: words, options, strict: false, tokens: true })
  const values: [string, string][] = []
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const flag = flags.find(({ name }) => name === token.name)
    if (!flag) {
      const names = flags.map(({ name }) => `--${name}`)
      throw new UsageError(`${command} has no option ${token.rawName}; ${suggest(token.rawName, names)}`)
    }
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))
    if (flag.value && lacksValue)
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${flag.value}`)
    if (!flag.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value`)
    values.push([flag.name, token.value ?? ''])
  }
  return new Arguments(positionals, values)
}
