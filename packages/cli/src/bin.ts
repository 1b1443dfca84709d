#!/usr/bin/env node
import { Exit } from './failure.js'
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

// Node exits with 0 once it has nothing to wait for, even if the job's promise is still pending.
function reportStall(): void {
  process.stderr.write('mrrc: the job stopped before it was done. This is a bug in mrrc; try --threads 1\n')
  process.exitCode = Exit.failed
}
process.once('beforeExit', reportStall)

void main(process.argv.slice(2)).then((status) => {
  process.off('beforeExit', reportStall)
  process.exitCode = status
})
