import { iso2709 } from '@mrrc/core'
import { aleph, line } from '@mrrc/line'
import { mrk } from '@mrrc/mrk'
import { benchmarkCodec, compareReading } from '../../../benchmarks/src/codec-bench.js'
import { loadInput } from '../../../benchmarks/src/input.js'

const input = loadInput()
// Neither format can hold every value, and lenient mode writes the nearest that it can.
const options = { strictness: 'lenient' }
for (const codec of [aleph, line]) {
  const bytes = iso2709.encode(codec.decode(codec.encode(iso2709.decode(input.bytes), options)))
  await benchmarkCodec(codec, { input: { ...input, bytes }, options })
  await compareReading(codec, mrk, { ...input, bytes }, options)
}
