// Usage: npm run bench:peers -- [SUITE...] [--input FILE] [--short]
import { execFileSync } from 'node:child_process'
import { cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { root } from '../../scripts/toolchain.js'
import { isInstalled } from './commands.js'
import { printComparisons } from './harness.js'
import { loadInput } from './input.js'
import { command, startUp } from './suites/command.js'
import { dedupe } from './suites/dedupe.js'
import { jsonReading, xmlReading } from './suites/dialects.js'
import { edit } from './suites/edit.js'
import { formats } from './suites/formats.js'
import { library } from './suites/library.js'
import { lint } from './suites/lint.js'
import { marc21 } from './suites/marc21.js'
import { parquet } from './suites/parquet.js'
import { binary, tables } from './suites/python.js'
import { query } from './suites/query.js'
import { scale, scaleReading } from './suites/scale.js'
import { yazReading, yazWriting } from './suites/yaz.js'

const COMPARISONS = {
  library,
  'yaz-writing': yazWriting,
  'yaz-reading': yazReading,
  xml: xmlReading,
  json: jsonReading,
  binary,
  tables,
  query,
  parquet,
  command,
  'start-up': startUp,
  marc21,
}
const REPORTS = { scale, 'scale-reading': scaleReading, formats, lint, edit, dedupe }

const known = Object.keys({ ...COMPARISONS, ...REPORTS })
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known
if (!wanted.every((name) => known.includes(name))) throw new Error(`the suites are ${known.join(', ')}`)
if (!['yaz-marcdump', 'marclint'].every(isInstalled))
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
  else await printSuite(`${name}: ${input.name}`, COMPARISONS[name](input))
}

/** A failed check ends the run, after the rows that came before it. */
async function printSuite(title, suite) {
  const results = []
  try {
    for await (const result of suite) results.push(result)
  } finally {
    printComparisons(title, results)
  }
}
