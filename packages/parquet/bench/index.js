import { parquet } from '@mrrc/parquet'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'
import { compareParquet } from '../../../benchmarks/src/compare-parquet.js'
import { printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'
import { ensurePython } from '../../../scripts/python.js'

const input = loadInput()
const file = input.toFile(120)
const results = []
for (const layout of ['long', 'nested']) {
  await benchmarkCodec(parquet, { label: `parquet, ${layout}`, options: { layout }, input })
  results.push(await compareParquet(file, layout, ensurePython()))
}
printComparisons(`parquet, whole process, ${Math.round(file.size / 1e6)} MB`, results)
