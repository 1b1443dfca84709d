// Whole processes as the sides of a comparison.

import { spawnSync } from 'node:child_process'
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { ensurePython } from '../../scripts/python.js'
import { compare } from './harness.js'
import { temporaryPath } from './input.js'
import { tallyFile } from './tally.js'

const BIN = fileURLToPath(new URL('../../packages/cli/dist/bin.js', import.meta.url))

export const DEFAULT_THREADS = Math.min(availableParallelism(), 8)
/** What `mrrc` uses by default from ISO 2709 to a format that is quick to write. */
export const QUICK_THREADS = DEFAULT_THREADS > 2 ? DEFAULT_THREADS : 1
export const peerPython = () => ensurePython('peers', 'benchmarks/peers/requirements.txt')

export const isInstalled = (program) => !spawnSync(program, ['-V'], { stdio: 'ignore' }).error
const hasGnuTime = spawnSync('time', ['-f', '%M', 'true']).status === 0

// With this set, Node reads every root certificate before it runs anything.
const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env

/** Runs a command with its standard output in the file `output`. Peak memory needs GNU time. */
export function timeCommand(command, output, goodStatuses = [0]) {
  const memory = temporaryPath('peak-memory')
  const [program, ...args] = hasGnuTime ? ['time', '-o', memory, '-f', '%M', ...command] : command
  if (output !== '/dev/null') rmSync(output, { force: true })
  const file = openSync(output, 'w')
  const start = performance.now()
  const { status, stderr } = spawnSync(program, args, {
    env,
    stdio: ['ignore', file, 'pipe'],
    maxBuffer: 2 ** 28,
  })
  const seconds = (performance.now() - start) / 1000
  closeSync(file)
  if (!goodStatuses.includes(status))
    throw new Error(`${command.join(' ')} failed: ${String(stderr).slice(-2000)}`)
  // After a status other than 0, a line about that comes first.
  const kilobytes = hasGnuTime && readFileSync(memory, 'utf8').trimEnd().split('\n').at(-1)
  return { seconds, peakBytes: kilobytes ? Number(kilobytes) * 1024 : undefined }
}

export const mrrcCommand = (...args) => [process.execPath, BIN, ...args]

/** A side for `compare`. `check` is given the path of the output, outside the timing. */
export function commandSide(name, command, check) {
  const output = temporaryPath(name)
  return () => ({ ...timeCommand(command, output), check: () => check(output) })
}

export const peerScript = (name) => fileURLToPath(new URL(`../peers/${name}`, import.meta.url))

/** Compares `mrrc convert FILE ...args` with another command. Each output is tallied with its codec. */
export function compareConversion({
  work,
  file,
  args,
  codec,
  peerName,
  peerCommand,
  peerCodec = codec,
  threads = DEFAULT_THREADS,
  rounds = 3,
}) {
  return compare({
    work,
    peerName,
    ours: commandSide('ours', mrrcCommand('convert', file.path, ...args), (output) =>
      tallyFile(output, codec),
    ),
    peer: commandSide('peer', peerCommand, (output) => tallyFile(output, peerCodec)),
    threads,
    count: file.count,
    size: file.size,
    warmUp: false,
    rounds,
  })
}
