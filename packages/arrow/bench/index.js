import { arrow } from '@mrrc/arrow'
import { marcxml } from '@mrrc/xml'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'
import { compareConversion, isInstalled } from '../../../benchmarks/src/commands.js'
import { printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'

const input = loadInput()
for (const layout of ['long', 'nested'])
  await benchmarkCodec(arrow, { label: `arrow, ${layout}`, options: { layout }, input })

if (isInstalled('yaz-marcdump')) {
  const file = input.toFile(240)
  const peer = {
    peerName: 'yaz-marcdump -o marcxml',
    peerCommand: ['yaz-marcdump', '-o', 'marcxml', file.path],
    peerCodec: marcxml,
  }
  printComparisons('arrow, whole process', [
    await compareConversion({ work: 'To Arrow IPC', file, args: ['--to', 'arrow'], codec: arrow, ...peer }),
  ])
}
