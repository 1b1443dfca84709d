import { readFileSync } from 'node:fs'
import { quote } from '@mrrc/core/tools'
import { parseArguments } from './arguments.js'
import { COMMANDS } from './commands/index.js'
import { Exit, explainFailure, UsageError } from './failure.js'
import { commandHelp, generalHelp } from './help.js'
import { suggest } from './text.js'

export async function main(words: string[]): Promise<Exit> {
  try {
    return await dispatch(words)
  } catch (error) {
    // The reader has what it wanted, as in `mrrc convert big.mrc | head`.
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE') return Exit.done
    process.stderr.write(`mrrc: ${explainFailure(error)}\n`)
    return Exit.failed
  }
}

async function dispatch([name, ...rest]: string[]): Promise<Exit> {
  if (name === undefined) {
    process.stderr.write(generalHelp(COMMANDS))
    return Exit.failed
  }
  if (name === '--version' || name === '-V') {
    return show(`${JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version}\n`)
  }
  if (['help', '--help', '-h'].includes(name))
    return rest[0] ? dispatch([rest[0], '--help']) : show(generalHelp(COMMANDS))

  const entry = COMMANDS.find((each) => each.name === name)
  if (!entry) {
    const names = COMMANDS.map((each) => each.name)
    throw new UsageError(`unknown command ${quote(name)}; ${suggest(name, names)}`)
  }
  const { command } = await entry.load()
  const args = parseArguments(rest, name, command.flags)
  return args.has('help') ? show(commandHelp(entry, command)) : command.run(args)
}

function show(text: string): Exit {
  process.stdout.on('error', () => {}).write(text)
  return Exit.done
}
