// Usage: node scripts/workspace.js TOOL ARGS... [--then TOOL ARGS...]
import { install, pnpm } from './toolchain.js'

const commands = [[]]
for (const word of process.argv.slice(2)) {
  if (word === '--then') commands.push([])
  else commands.at(-1).push(word)
}

install()
for (const command of commands) pnpm(['exec', ...command])
