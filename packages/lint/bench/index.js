import { iso2709, validateRecord } from '@mrrc/core'
import { createLinter } from '@mrrc/lint'
import { compare, printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'

const { name, bytes, count } = loadInput()

/** @param {(record: import('@mrrc/core').MarcRecord) => unknown} check */
const checkingWith = (check) => () => ({ check: iso2709.decode(bytes).map(check).length })

printComparisons(`lint: ${name}`, [
  await compare({
    work: 'Read and check against MARC 21',
    peerName: 'validateRecord, structure only',
    ours: checkingWith(createLinter()),
    peer: checkingWith(validateRecord),
    count,
    size: bytes.length,
  }),
])
