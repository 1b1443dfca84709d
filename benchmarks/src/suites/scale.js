// Ten times the input, and a reader that falls behind. The ratio is of speeds, so 1 means linear time.
import { rmSync } from 'node:fs'
import { mrrcCommand, timeCommand } from '../commands.js'
import { printTable } from '../harness.js'

export async function scale(input) {
  const small = input.toFile(240)
  const large = input.toFile(2400)
  const row = (work, command) => {
    const [few, many] = [small, large].map(({ path }) => timeCommand(command(path), '/dev/null'))
    const megabytes = ({ peakBytes }) => (peakBytes / 1e6).toFixed(0)
    return [work, few.seconds.toFixed(1), many.seconds.toFixed(1), megabytes(few), megabytes(many)]
  }
  const converting = (to) => (path) => mrrcCommand('convert', path, '--to', to)
  const stalling = (path) => [
    'bash',
    '-c',
    'set -o pipefail; "$@" | (sleep 3; cat)',
    'bash',
    ...converting('marcxml')(path),
  ]
  printTable(
    'Ten times the size',
    ['Work', 'Seconds, 240 MB', 'Seconds, 2.4 GB', 'Peak MB, 240 MB', 'Peak MB, 2.4 GB'],
    [
      ...['marc', 'jsonl', 'cbor'].map((to) => row(`To ${to}`, converting(to))),
      row('To marcxml, into a pipe that stalls', stalling),
    ],
  )
  rmSync(large.path)
}
