import { parquet } from '@mrrc/parquet'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'
import { compareConversion, peerScript } from '../../../benchmarks/src/commands.js'
import { printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'
import { ensurePython } from '../../../scripts/python.js'

const input = loadInput()
const file = input.toFile(120)
const results = []
for (const layout of ['long', 'nested']) {
  await benchmarkCodec(parquet, { label: `parquet, ${layout}`, options: { layout }, input })
  const peerCommand = [ensurePython(), peerScript('pymarc_tables.py'), layout, file.path]
  const args = ['--to', 'parquet', '--layout', layout]
  results.push(
    await compareConversion({
      work: `To Parquet, ${layout}`,
      file,
      args,
      codec: parquet,
      peerName: 'pymarc with pyarrow',
      peerCommand,
      rounds: 1,
    }),
  )
}
printComparisons(`parquet, whole process, ${Math.round(file.size / 1e6)} MB`, results)
