import { readFileSync } from 'node:fs'
import { compare, printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'
import { runMarcjsInMemory, runMarcjsStream, runOurs, WORK } from '../../../benchmarks/src/library-work.js'

const input = loadInput()
const { path, count, size } = input.toFile(21)
const buffer = readFileSync(path)
const results = []
for (const work of Object.values(WORK)) {
  const common = { work: work.name, ours: () => runOurs(work, path), count, size, rounds: 5 }
  results.push(
    await compare({
      ...common,
      peerName: 'marcjs, from the same file',
      peer: () => runMarcjsStream(work, path),
    }),
    await compare({
      ...common,
      peerName: 'marcjs, from memory',
      peer: () => runMarcjsInMemory(work, buffer),
    }),
  )
}
printComparisons(`core: ${input.name}`, results)
