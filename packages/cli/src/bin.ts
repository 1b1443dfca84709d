#!/usr/bin/env node
import { main } from './main.js'

// Exiting runs the handler that removes unfinished files; dying of the signal would not.
for (const [signal, number] of [
  ['SIGHUP', 1],
  ['SIGINT', 2],
  ['SIGTERM', 15],
] as const) {
  process.on(signal, () => process.exit(128 + number))
}
// With nowhere left to report to, the job should still finish.
process.stderr.on('error', () => {})

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status
})
