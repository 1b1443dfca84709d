// The command against itself, and against Node.
import { statSync, writeFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { commandSide, mrrcCommand } from '../commands.js'
import { compare } from '../harness.js'
import { temporaryPath } from '../input.js'

const sizeOf = (path) => statSync(path).size

export async function* command(input) {
  const { path, count, size } = input.toFile(240)
  const toCbor = (threads) =>
    commandSide(`cbor-${threads}`, mrrcCommand('convert', path, '--to', 'cbor', '--threads', threads), sizeOf)
  yield compare({
    count,
    size,
    warmUp: false,
    work: 'To CBOR, 2 threads',
    peerName: 'our 1 thread',
    ours: toCbor('2'),
    peer: toCbor('1'),
    threads: 2,
    rounds: 3,
  })
}

export async function* startUp(input) {
  const one = temporaryPath('one.mrc')
  writeFileSync(one, iso2709.encode(iso2709.decode(input.bytes).slice(0, 1)))
  const ours = commandSide('ours', mrrcCommand('convert', one), sizeOf)
  const peer = commandSide('peer', [process.execPath, '-e', '0'], () => sizeOf(one))
  const start = await compare({
    work: 'Convert one record',
    peerName: 'node -e 0',
    ours,
    peer,
    count: 1,
    size: sizeOf(one),
    rounds: 21,
  })
  yield {
    ...start,
    work: `${start.work} (${Math.round((start.seconds - start.peerSeconds) * 1000)} ms more)`,
  }
}
