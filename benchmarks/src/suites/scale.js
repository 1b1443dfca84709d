// Ten times the input, and a reader that falls behind. The ratio is of speeds, so 1 means linear time.
import { rmSync } from 'node:fs'
import { mrrcCommand, timeCommand } from '../commands.js'
import { DIALECTS, writeSample } from '../dialects.js'
import { printTable } from '../harness.js'
import { copiesFor } from '../input.js'

const HEADER = ['Work', 'Seconds, 240 MB', 'Seconds, 2.4 GB', 'Peak MB, 240 MB', 'Peak MB, 2.4 GB']

const converting = (to) => (path) => mrrcCommand('convert', path, '--to', to)

function measure(work, command, files) {
  const runs = files.map(({ path }) => timeCommand(command(path), '/dev/null'))
  return [
    work,
    ...runs.map(({ seconds }) => seconds.toFixed(1)),
    ...runs.map(({ peakBytes }) => (peakBytes / 1e6).toFixed(0)),
  ]
}

export async function scale(input) {
  const small = input.toFile(240)
  const large = input.toFile(2400)
  const row = (work, command) => measure(work, command, [small, large])
  const stalling = (path) => [
    'bash',
    '-c',
    'set -o pipefail; "$@" | (sleep 3; cat)',
    'bash',
    ...converting('marcxml')(path),
  ]
  printTable('Ten times the size', HEADER, [
    ...['marc', 'jsonl', 'cbor'].map((to) => row(`To ${to}`, converting(to))),
    row('To marcxml, into a pipe that stalls', stalling),
  ])
  rmSync(large.path)
}

export function scaleReading(input) {
  const rows = [DIALECTS.pymarcXml, DIALECTS.pythonJson].map((dialect) => {
    const sample = writeSample(dialect, input)
    const copies = copiesFor(240, sample.size)
    const files = [copies, copies * 10].map(sample.repeat)
    const row = measure(`${dialect.name}, to ISO 2709`, converting('marc'), files)
    for (const { path } of files) rmSync(path)
    return row
  })
  printTable('Reading ten times the size', HEADER, rows)
}
