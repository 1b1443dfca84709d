import type { Arguments, Flag } from './arguments.js'
import type { Exit } from './failure.js'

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
