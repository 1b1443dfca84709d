// Runs `mrrc` from a clone, after installing and building whatever is missing or stale.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { buildWithoutTypes, install, listPackages, whenChanged } from './toolchain.js'

const folders = listPackages().map(({ folder }) => folder)
const sources = folders.flatMap((folder) => [
  join(folder, 'package.json'),
  ...['src', 'kernels']
    .map((name) => join(folder, name))
    .filter(existsSync)
    .flatMap((source) => readdirSync(source, { recursive: true }).map((file) => join(source, file)))
    .filter((file) => statSync(file).isFile()),
])

install()
whenChanged('build', sources, buildWithoutTypes)
if (!folders.every((folder) => existsSync(join(folder, 'dist')))) buildWithoutTypes()

// npm runs scripts in the project's root, but the user's paths start where they typed the command.
if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? '.')
await import('../packages/cli/dist/bin.js')
