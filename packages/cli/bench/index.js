import { iso2709 } from '@mrrc/core'
import { jsonl } from '@mrrc/json'
import { marcxml } from '@mrrc/xml'
import { compareConversion, isInstalled } from '../../../benchmarks/src/commands.js'
import { printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'

if (isInstalled('yaz-marcdump')) {
  const input = loadInput()
  const file = input.toFile(240)
  const results = []
  for (const [to, yazFormat, codec] of [
    ['marc', 'marc', iso2709],
    ['marcxml', 'marcxml', marcxml],
    ['jsonl', 'json', jsonl],
  ]) {
    const peerCommand = ['yaz-marcdump', '-o', yazFormat, file.path]
    results.push(
      await compareConversion({ file, args: ['--to', to], codec, peerName: 'yaz-marcdump', peerCommand }),
    )
  }
  printComparisons(`cli: ${input.name}, repeated to ${Math.round(file.size / 1e6)} MB`, results)
} else console.log('cli: install yaz to compare the command with yaz-marcdump')
