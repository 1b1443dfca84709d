import type { Arguments, Flag } from '../arguments.js'
import type { Exit } from '../failure.js'

export interface Command {
  usage: string
  flags: readonly Flag[]
  examples: readonly string[]
  run(args: Arguments): Promise<Exit>
}

export interface CommandEntry {
  name: string
  summary: string
  load(): Promise<{ command: Command }>
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: 'convert',
    summary: 'convert records to another format or encoding',
    load: () => import('./convert.js'),
  },
  { name: 'query', summary: 'run SQL over records', load: () => import('./query.js') },
]
