// `npm install git+...` installs only the root package. So this builds the others into its dist/node_modules,
// where they find each other, and the root's dependencies supply the rest.
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildWithoutTypes, install, listPackages, root } from './toolchain.js'

// pnpm runs this script too, at the end of every install.
if (process.env.npm_config_user_agent?.startsWith('npm/')) {
  // The folder is npm's, and pnpm lays one out differently.
  rmSync(join(root, 'node_modules'), { recursive: true, force: true })
  install()
  buildWithoutTypes()
  const dist = join(root, 'dist')
  rmSync(dist, { recursive: true, force: true })
  for (const { folder, manifest } of listPackages()) {
    for (const file of ['package.json', ...manifest.files]) {
      cpSync(join(folder, file), join(dist, 'node_modules', manifest.name, file), { recursive: true })
    }
  }
  writeFileSync(
    join(dist, 'mrrc.js'),
    "#!/usr/bin/env node\nimport './node_modules/@mrrc/cli/dist/bin.js'\n",
    { mode: 0o755 },
  )
}
