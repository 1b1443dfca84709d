import { availableParallelism } from 'node:os'
import { iso2709 } from '@mrrc/core'
import { jsonl } from '@mrrc/json'
import { marcxml } from '@mrrc/xml'
import { commandSide, isInstalled, mrrcCommand } from '../../../benchmarks/src/commands.js'
import { compare, printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'
import { tallyFile } from '../../../benchmarks/src/tally.js'

const CONVERSIONS = [
  { to: 'marc', yaz: 'marc', codec: iso2709 },
  { to: 'marcxml', yaz: 'marcxml', codec: marcxml },
  { to: 'jsonl', yaz: 'json', codec: jsonl },
]

if (isInstalled('yaz-marcdump')) {
  const input = loadInput()
  const { path, count, size } = input.toFile(240)
  const results = []
  for (const { to, yaz, codec } of CONVERSIONS) {
    const check = (output) => tallyFile(output, codec)
    results.push(
      await compare({
        work: `convert --to ${to}`,
        peerName: 'yaz-marcdump',
        ours: commandSide('ours', mrrcCommand('convert', path, '--to', to), check),
        peer: commandSide('peer', ['yaz-marcdump', '-o', yaz, path], check),
        threads: Math.min(availableParallelism(), 8),
        rounds: 3,
        warmUp: false,
        count,
        size,
      }),
    )
  }
  printComparisons(`cli: ${input.name}, repeated to ${Math.round(size / 1e6)} MB`, results)
} else console.log('cli: install yaz to compare the command with yaz-marcdump')
