// Each format against our own ISO 2709, between bytes and records whose fields are all built.
import { arrow } from '@mrrc/arrow'
import { avro } from '@mrrc/avro'
import { cbor } from '@mrrc/cbor'
import { iso2709 } from '@mrrc/core'
import { csv } from '@mrrc/csv'
import { jsonl } from '@mrrc/json'
import { mrk } from '@mrrc/mrk'
import { parquet } from '@mrrc/parquet'
import { protobuf } from '@mrrc/protobuf'
import { marcxml } from '@mrrc/xml'
import { measureCodec } from '../codec-bench.js'
import { printTable } from '../harness.js'

export async function formats(input) {
  const rows = []
  for (const [codec, layout] of [
    [marcxml],
    [jsonl],
    [mrk],
    [csv],
    [cbor],
    [avro],
    [protobuf],
    [arrow, 'long'],
    [parquet, 'long'],
    [parquet, 'nested'],
  ]) {
    const { encode, decode, encoded } = await measureCodec(codec, { layout }, input)
    const ratios = [decode.ratio, encode.ratio, encoded.length / input.bytes.length]
    rows.push([[codec.name, layout].filter(Boolean).join(', '), ...ratios.map((ratio) => ratio.toFixed(2))])
  }
  printTable(`Against ${iso2709.name}: ${input.name}`, ['Format', 'Read speed', 'Write speed', 'Size'], rows)
}
