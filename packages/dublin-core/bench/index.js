import { iso2709 } from '@mrrc/core'
import { dublinCore } from '@mrrc/dublin-core'
import { marcxml } from '@mrrc/xml'
import { compare, printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'

const { name, bytes, count } = loadInput()
const writing = (codec) => () => ({ check: codec.encode(iso2709.decode(bytes)).length > 0 })
const result = await compare({
  work: 'Convert from ISO 2709',
  peerName: 'MARCXML',
  ours: writing(dublinCore),
  peer: writing(marcxml),
  count,
  size: bytes.length,
})
printComparisons(`dc: ${name}`, [result])
