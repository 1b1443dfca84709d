// Usage: npm run bench:peers -- [SUITE...] [--input FILE] [--short]
import { execFileSync } from 'node:child_process'
import { cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { root } from '../../scripts/toolchain.js'
import { isInstalled } from './commands.js'
import { printComparisons } from './harness.js'
import { loadInput } from './input.js'
import { command } from './suites/command.js'
import { formats } from './suites/formats.js'
import { library } from './suites/library.js'
import { binary, tables } from './suites/python.js'
import { scale } from './suites/scale.js'
import { yazReading, yazWriting } from './suites/yaz.js'

const COMPARISONS = { library, 'yaz-writing': yazWriting, 'yaz-reading': yazReading, binary, tables, command }
const REPORTS = { scale, formats }

const known = Object.keys({ ...COMPARISONS, ...REPORTS })
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known
if (!wanted.every((name) => known.includes(name))) throw new Error(`the suites are ${known.join(', ')}`)
if (!isInstalled('yaz-marcdump'))
  execFileSync('bash', [join(root, 'scripts/install-system-tools.sh')], { stdio: 'inherit' })

// What one suite keeps in memory changes how the engine allocates for the next, so each has its own process.
const [name] = wanted
if (wanted.length > 1) {
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  )
  for (const each of wanted) execFileSync(process.execPath, [process.argv[1], each], { stdio: 'inherit' })
} else {
  const input = loadInput()
  if (name in REPORTS) await REPORTS[name](input)
  else printComparisons(`${name}: ${input.name}`, await collectResults(COMPARISONS[name](input)))
}

async function collectResults(suite) {
  const results = []
  for await (const result of suite) results.push(result)
  return results
}
