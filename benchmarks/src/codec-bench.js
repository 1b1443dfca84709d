// The benchmark that every codec package runs.
import { gzipSync } from 'node:zlib'
import { iso2709 } from '@mrrc/core'
import { compare, printComparisons, printTable } from './harness.js'
import { loadInput } from './input.js'
import { plainShareOf } from './tally.js'

async function countFields(codec, bytes) {
  let check = 0
  for await (const batch of codec.read(bytes).batches())
    for (const { fields } of batch) check += fields.length
  return { check }
}

/** Two formats' bytes cannot be compared, so this checks only that there are some. */
const writing = (write) => async () => ({ check: (await write()).length > 0 })

/** A codec's speeds against ISO 2709's, and against `bare` if it is given. */
export async function measureCodec(codec, options, input, bare) {
  const read = () => iso2709.decode(input.bytes)
  const built = read().map((record) => record.clone())
  const encoded = await codec.encode(built, options)
  const measure = (work, peerName, ours, peer) =>
    compare({ work, peerName, ours, peer, count: input.count, size: input.bytes.length, rounds: 5 })
  const encode = writing(() => codec.encode(built, options))
  const decode = () => countFields(codec, encoded)
  const prepared = bare?.prepare(built)
  const bareEncoded = bare?.encode(prepared)
  return {
    encoded,
    convert: await measure(
      'Convert from ISO 2709',
      'ISO 2709',
      writing(() => codec.encode(read(), options)),
      writing(() => iso2709.encode(read())),
    ),
    encode: await measure(
      'Encode objects',
      'ISO 2709',
      encode,
      writing(() => iso2709.encode(built)),
    ),
    decode: await measure('Decode every field', 'ISO 2709', decode, () => countFields(iso2709, input.bytes)),
    ...(bare && {
      bareEncode: await measure(
        'Encode objects',
        bare.name,
        encode,
        writing(() => bare.encode(prepared)),
      ),
      bareDecode: await measure('Decode every field', bare.name, decode, () => ({
        check: bare.decode(bareEncoded),
      })),
      bareConvert: await measure(
        'Decode, check and write as ISO 2709',
        bare.name,
        () => ({ check: iso2709.encode(codec.decode(encoded)).length }),
        () => ({ check: iso2709.encode(bareEncoded.map(bare.toRecord)).length }),
      ),
    }),
  }
}

/** Reads the same records in two formats. */
export async function compareReading(codec, peer, input, options) {
  const [ours, theirs] = [codec, peer].map((side) => side.encode(iso2709.decode(input.bytes), options))
  const result = await compare({
    work: 'Decode every field',
    peerName: peer.name,
    ours: () => countFields(codec, ours),
    peer: () => countFields(peer, theirs),
    count: input.count,
    size: ours.length,
  })
  printComparisons(`${codec.name} against ${peer.name}`, [result])
}

/** Reads what other programs write against what we write. Each of `writers` turns records into a file's bytes. */
export async function compareWriters(codec, writers, input = loadInput()) {
  const records = iso2709.decode(input.bytes)
  const own = await codec.encode(records)
  const results = []
  for (const [work, write] of Object.entries(writers)) {
    const bytes = await write(records)
    const result = await compare({
      work,
      peerName: 'our own file',
      ours: () => countFields(codec, bytes),
      peer: () => countFields(codec, own),
      count: input.count,
      size: bytes.length,
      rounds: 5,
    })
    results.push({ ...result, plainShare: await plainShareOf(bytes, codec, input.count) })
  }
  printComparisons(`${codec.name}: reading other writers' files`, results)
}

/**
 * `bare` is the library that the codec is built on: `{ name, prepare(records), encode(prepared), decode(encoded),
 * toRecord(message) }`, where `encode` gives a message for each record and `decode` counts their fields.
 */
export async function benchmarkCodec(
  codec,
  { label = codec.name, options = {}, bare, input = loadInput() } = {},
) {
  const { encoded, ...results } = await measureCodec(codec, options, input, bare)
  printComparisons(`${label}: ${input.name}`, Object.values(results))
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
