// The benchmark that every codec package runs.
import { gzipSync } from 'node:zlib'
import { iso2709 } from '@mrrc/core'
import { compare, printComparisons, printTable } from './harness.js'
import { loadInput } from './input.js'

async function countFields(codec, bytes, options) {
  let check = 0
  for await (const batch of codec.read(bytes, options).batches())
    for (const { fields } of batch) check += fields.length
  return { check }
}

/**
 * Measures a codec against ISO 2709 and, given `bare`, against the library that it is built on:
 * `{ name, prepare(records), encode(prepared), decode(encoded) }`, where `decode` counts the fields.
 */
export async function benchmarkCodec(
  codec,
  { label = codec.name, options = {}, bare, input = loadInput() } = {},
) {
  const read = () => iso2709.decode(input.bytes)
  const built = read().map((record) => record.clone())
  const encoded = await codec.encode(built, options)
  const measure = (work, peerName, ours, peer) =>
    compare({ work, peerName, ours, peer, count: input.count, size: input.bytes.length })
  const writing = (write) => async () => ({ check: (await write()).length > 0 })
  const decode = () => countFields(codec, encoded)

  const results = [
    await measure(
      'Convert from ISO 2709',
      'ISO 2709',
      writing(() => codec.encode(read(), options)),
      writing(() => iso2709.encode(read())),
    ),
    await measure(
      'Encode objects',
      'ISO 2709',
      writing(() => codec.encode(built, options)),
      writing(() => iso2709.encode(built)),
    ),
    await measure('Decode every field', 'ISO 2709', decode, () => countFields(iso2709, input.bytes)),
  ]
  if (bare) {
    const prepared = bare.prepare(built)
    const bareEncoded = bare.encode(prepared)
    results.push(
      await measure(
        'Encode objects',
        bare.name,
        writing(() => codec.encode(built, options)),
        writing(() => bare.encode(prepared)),
      ),
      await measure('Decode every field', bare.name, decode, () => ({ check: bare.decode(bareEncoded) })),
    )
  }
  printComparisons(`${label}: ${input.name}`, results)
  const sizes = (name, ours, theirs) => [
    name,
    ours.length.toLocaleString('en'),
    (ours.length / theirs.length).toFixed(2),
  ]
  printTable(
    `${label}: size`,
    ['', 'Bytes', 'Against ISO 2709'],
    [sizes('Raw', encoded, input.bytes), sizes('Gzipped', gzipSync(encoded), gzipSync(input.bytes))],
  )
}
