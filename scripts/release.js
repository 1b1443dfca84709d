// Versions the packages by the pending changesets, builds them, and packs them into release/. It publishes nothing.
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { install, packAll, pnpm, root } from './toolchain.js'

const destination = join(root, 'release')

install()
if (readdirSync(join(root, '.changeset')).some((name) => name.endsWith('.md'))) {
  pnpm(['exec', 'changeset', 'version'])
  pnpm(['install', '--lockfile-only'])
}
pnpm(['exec', 'turbo', 'run', 'build'])
rmSync(destination, { recursive: true, force: true })
packAll(destination)
console.log(
  readdirSync(destination)
    .map((name) => `release/${name}`)
    .join('\n'),
)
