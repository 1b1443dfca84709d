import { xlsx } from '@mrrc/xlsx'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'

await benchmarkCodec(xlsx)
