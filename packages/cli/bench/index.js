import { isInstalled } from '../../../benchmarks/src/commands.js'
import { printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'
import { yazWriting } from '../../../benchmarks/src/suites/yaz.js'

if (isInstalled('yaz-marcdump')) {
  const input = loadInput()
  const results = []
  for await (const result of yazWriting(input)) results.push(result)
  printComparisons(`cli: ${input.name}`, results)
} else console.log('cli: install yaz to compare the command with yaz-marcdump')
