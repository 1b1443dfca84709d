// A virtual environment with pinned tools. Usage: node scripts/python.js [ARGUMENTS FOR PYTHON...]
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { root } from './toolchain.js'

/** Installs what `requirements` lists, unless that has been done, and returns the interpreter's path. */
export function ensurePython(name = 'interop', requirements = 'tests/interop/requirements.txt') {
  const folder = join(root, '.cache', `python-${name}`)
  const python = join(folder, 'bin', 'python')
  const stamp = join(folder, 'requirements.txt')
  const wanted = readFileSync(join(root, requirements), 'utf8')
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    const options = { cwd: root, stdio: ['ignore', 2, 2] }
    if (!existsSync(python)) execFileSync('python3', ['-m', 'venv', folder], options)
    execFileSync(
      python,
      ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '-r', requirements],
      options,
    )
    writeFileSync(stamp, wanted)
  }
  return python
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exitCode = spawnSync(ensurePython(), process.argv.slice(2), { stdio: 'inherit' }).status ?? 1
}
