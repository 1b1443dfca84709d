import { bibframe, bibframeJsonLd, bibframeNt, bibframeXml } from '@mrrc/bibframe'
import { iso2709 } from '@mrrc/core'
import { marcxml } from '@mrrc/xml'
import { compare, printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'

const input = loadInput()

/** Both sides must have written the same number of records. */
const converting = (codec) => () => {
  const records = iso2709.decode(input.bytes).filter(({ kind }) => kind === 'bibliographic')
  return { check: codec.encode(records).length > 0 ? records.length : undefined }
}

const results = []
for (const codec of [bibframe, bibframeNt, bibframeXml, bibframeJsonLd]) {
  results.push(
    await compare({
      work: `ISO 2709 to ${codec.name}`,
      peerName: 'MARCXML',
      ours: converting(codec),
      peer: converting(marcxml),
      count: input.count,
      size: input.bytes.length,
    }),
  )
}
printComparisons(`bibframe: ${input.name}`, results)
