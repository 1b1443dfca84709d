import { iso2709 } from '@mrrc/core'
import { mods } from '@mrrc/mods'
import { marcxml } from '@mrrc/xml'
import { compare, printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'

const { name, bytes, count } = loadInput()
const quietly = { onWarning() {} }

/** Decodes afresh each time, so that neither side finds the fields already built. */
const writing = (codec) => () => {
  const output = codec.encode(iso2709.decode(bytes, quietly), quietly)
  return { check: () => codec.decode(output, quietly).length }
}

printComparisons(`MODS: ${name}`, [
  await compare({
    work: 'ISO 2709 to MODS',
    peerName: 'our MARCXML',
    ours: writing(mods),
    peer: writing(marcxml),
    count,
    size: bytes.length,
  }),
])
