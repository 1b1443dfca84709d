import { mrk } from '@mrrc/mrk'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'

await benchmarkCodec(mrk)
