import { marcxml } from '@mrrc/xml'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'

await benchmarkCodec(marcxml)
