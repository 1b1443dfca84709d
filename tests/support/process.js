import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const BIN = join(ROOT, 'packages/cli/dist/bin.js')

export function run(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    maxBuffer: 2 ** 30,
    input: '',
    ...options,
  })
  if (error && error.code !== 'EPIPE') throw error
  return { status, bytes: new Uint8Array(stdout ?? 0), stdout: String(stdout), stderr: String(stderr) }
}

export const mrrc = (args, options) => run(process.execPath, [BIN, ...args], options)

/** Makes a folder for the current test. Returns `(name, content?) => path`, which writes any content given. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'mrrc-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return (name = '.', content = undefined) => {
    const path = join(folder, name)
    if (content !== undefined) writeFileSync(path, content)
    return path
  }
}

/** Runs a module's source, which can import every package, with the heap capped at 256 MB. */
export function runWithSmallHeap(source, flags = []) {
  const args = ['--max-old-space-size=256', ...flags, '--input-type=module', '-e', source]
  return run(process.execPath, args, { cwd: join(ROOT, 'tests'), timeout: 50_000 })
}
