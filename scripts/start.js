// Runs `mrrc` from a clone, after installing and building whatever is missing or stale.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { install, pnpm, root, whenChanged } from './toolchain.js'

const packages = readdirSync(join(root, 'packages'))
  .map((name) => join('packages', name))
  .filter((folder) => existsSync(join(root, folder, 'package.json')))

const sources = packages.flatMap((folder) => [
  join(folder, 'package.json'),
  ...readdirSync(join(root, folder, 'src'), { recursive: true })
    .map((file) => join(folder, 'src', file))
    .filter((file) => statSync(join(root, file)).isFile()),
])

function build() {
  // Type declarations take most of the build's time, and the command needs none.
  pnpm(['exec', 'turbo', 'run', 'build'], { stdout: 2, env: { MRRC_SKIP_TYPES: '1' } })
}

install()
whenChanged('build', sources, build)
if (!packages.every((folder) => existsSync(join(root, folder, 'dist')))) build()

// npm runs scripts in the project's root, but the user's paths start where they typed the command.
if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? '.')
await import('../packages/cli/dist/bin.js')
