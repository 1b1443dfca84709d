import { bibframe, bibframeJsonLd, bibframeNt, bibframeXml } from '@mrrc/bibframe'
import { iso2709 } from '@mrrc/core'
import { marcxml } from '@mrrc/xml'
import { compare, printComparisons } from '../../../benchmarks/src/harness.js'
import { isShort, loadInput } from '../../../benchmarks/src/input.js'

const input = loadInput()
const codecs = [bibframe, bibframeNt, bibframeXml, bibframeJsonLd]

/** Both sides must have written the same number of records. */
const converting = (codec) => () => {
  const records = iso2709.decode(input.bytes).filter(({ kind }) => kind === 'bibliographic')
  return { check: codec.encode(records).length > 0 ? records.length : undefined }
}

const results = []
for (const codec of codecs) {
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
// A graph is held whole, so reading takes only the start of the input.
const sample = iso2709
  .decode(input.bytes)
  .filter(({ kind }) => kind === 'bibliographic')
  .slice(0, isShort ? 100 : 1000)
const reading = (codec, bytes) => async () => ({ check: (await codec.decode(bytes)).length })
for (const codec of codecs) {
  const bytes = codec.encode(sample)
  results.push(
    await compare({
      work: `Read ${codec.name}`,
      peerName: 'MARCXML',
      ours: reading(codec, bytes),
      peer: reading(marcxml, marcxml.encode(sample)),
      count: sample.length,
      size: bytes.length,
      rounds: 3,
    }),
  )
}
printComparisons(`bibframe: ${input.name}`, results)
