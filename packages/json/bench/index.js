import { jsonl } from '@mrrc/json'
import { benchmarkCodec } from '../../../benchmarks/src/codec-bench.js'

await benchmarkCodec(jsonl)
