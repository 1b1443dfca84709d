// One thread, in a running process: the time of starting each runtime is left out.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from '../../../scripts/toolchain.js'
import { peerPython, peerScript } from '../commands.js'
import { compare } from '../harness.js'
import { runMarcjsStream, runOurs, WORK } from '../library-work.js'

const selfTimed =
  (program, ...args) =>
  () =>
    JSON.parse(execFileSync(program, args))

function buildRustPeer() {
  const target = join(root, '.cache/rust')
  execFileSync(
    'cargo',
    [
      'build',
      '--quiet',
      '--release',
      '--manifest-path',
      peerScript('rust/Cargo.toml'),
      '--target-dir',
      target,
    ],
    { stdio: 'inherit' },
  )
  return join(target, 'release/mrrc-peer')
}

export async function* library(input) {
  const { path, count, size } = input.toFile(21)
  const rust = buildRustPeer()
  const peers = {
    marcjs: (job) => () => runMarcjsStream(WORK[job], path),
    pymarc: (job) => selfTimed(peerPython(), peerScript('pymarc_work.py'), job, path),
    'mrrc (Rust)': (job) => selfTimed(rust, job, path),
  }
  const rows = {
    fields: ['marcjs', 'pymarc', 'mrrc (Rust)'],
    title: ['marcjs', 'mrrc (Rust)'],
    edit: ['marcjs', 'pymarc'],
  }
  for (const [job, names] of Object.entries(rows)) {
    for (const peerName of names) {
      const isSlow = peerName === 'pymarc'
      const ours = () => runOurs(WORK[job], path)
      yield compare({
        work: WORK[job].name,
        peerName,
        ours,
        peer: peers[peerName](job),
        count,
        size,
        rounds: isSlow ? 3 : 5,
        warmUp: !isSlow,
      })
    }
  }
}
