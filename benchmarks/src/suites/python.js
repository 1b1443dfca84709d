// pymarc takes minutes on this input, so each of these rows is one run.
import { dirname, join } from 'node:path'
import { avro } from '@mrrc/avro'
import { cbor } from '@mrrc/cbor'
import { protobuf } from '@mrrc/protobuf'
import { query } from '@mrrc/sql'
import { root } from '../../../scripts/toolchain.js'
import { commandSide, compareConversion, DEFAULT_THREADS, mrrcCommand, peerPython } from '../commands.js'
import { compareParquet } from '../compare-parquet.js'
import { compare } from '../harness.js'

export async function* binary(input) {
  const file = input.toFile(240)
  for (const [codec, name, library] of [
    [cbor, 'CBOR', 'cbor2'],
    [avro, 'Avro', 'fastavro'],
    [protobuf, 'Protobuf', 'protobuf'],
  ]) {
    const peerCommand = [
      peerPython(),
      join(root, 'tests/interop/binary_formats.py'),
      'write',
      codec.name,
      file.path,
      '/dev/stdout',
    ]
    yield compareConversion({
      work: `To ${name}`,
      file,
      args: ['--to', codec.name],
      codec,
      peerName: `pymarc with ${library}`,
      peerCommand,
      rounds: 1,
    })
  }
}

export async function* tables(input) {
  const file = input.toFile(240)
  for (const layout of ['long', 'nested']) yield compareParquet(file, layout, peerPython())

  // marctable writes another table, with a column for each tag, so only the rows can be compared.
  const { path, count, size } = input.toFile(60)
  const rows = async (output) => (await query('SELECT count(*) AS n FROM marc', output))[0].n
  const ids = async (output) => (await query('SELECT count(DISTINCT record_id) AS n FROM marc', output))[0].n
  yield compare({
    work: 'To Parquet, nested (60 MB)',
    peerName: 'marctable',
    ours: commandSide('ours', mrrcCommand('convert', path, '--to', 'parquet', '--layout', 'nested'), ids),
    peer: commandSide(
      'peer',
      [join(dirname(peerPython()), 'marctable'), 'parquet', path, '/dev/stdout'],
      rows,
    ),
    threads: DEFAULT_THREADS,
    rounds: 1,
    warmUp: false,
    count,
    size,
  })
}
