import { csv } from '@mrrc/csv'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'

await benchmarkCodec(csv)
