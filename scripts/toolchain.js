// Installs and runs the workspace's tools on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** Runs the pinned pnpm, and ends this process if it fails. */
export function pnpm(args, { stdout = 'inherit', env = {} } = {}) {
  const { status } = spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    stdio: ['inherit', stdout, 'inherit'],
    shell: process.platform === 'win32',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', ...env },
  })
  if (status !== 0) process.exit(status ?? 1)
}

/** Runs `step` unless it has already run for the present content of `files`. */
export function whenChanged(name, files, step) {
  const hash = createHash('sha256')
  for (const file of files) hash.update(file).update(readFileSync(resolve(root, file)))
  const digest = hash.digest('hex')
  const folder = join(root, 'node_modules', '.stamps')
  const stamp = join(folder, name)
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return
  step()
  mkdirSync(folder, { recursive: true })
  writeFileSync(stamp, digest)
}

export function install() {
  // Progress goes to standard error, which keeps standard output for data.
  whenChanged('install', ['pnpm-lock.yaml'], () =>
    pnpm(['install', '--frozen-lockfile', '--config.confirm-modules-purge=false'], { stdout: 2 }),
  )
}

/** Each published package: its folder's name and path, and its package.json. */
export function listPackages() {
  return readdirSync(join(root, 'packages'))
    .map((name) => ({ name, folder: join(root, 'packages', name) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((each) => ({
      ...each,
      manifest: JSON.parse(readFileSync(join(each.folder, 'package.json'), 'utf8')),
    }))
}

/** Type declarations take most of a build's time, and running the command needs none. */
export function buildWithoutTypes() {
  pnpm(['exec', 'turbo', 'run', 'build', '--filter=./packages/*'], {
    stdout: 2,
    env: { MRRC_SKIP_TYPES: '1' },
  })
}

export function packAll(destination) {
  pnpm(['--filter=./packages/*', 'pack', '--pack-destination', destination], { stdout: 'ignore' })
}
