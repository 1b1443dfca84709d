import { readdirSync } from 'node:fs'
import { packageBuild } from '../../tsup.base.js'

const formats = 'src/public-formats.ts'
// What threads load: one module for the work of each command.
const work = readdirSync('src/work').map((name) => [`work/${name.replace('.ts', '')}`, `src/work/${name}`])

const commands = readdirSync('src/commands')
  .filter((name) => !['index.ts', 'convert.ts'].includes(name))
  .map((name) => [name.replace('.ts', ''), `src/commands/${name}`])

const commandsApart = {
  name: 'commands-apart',
  setup(build) {
    build.onResolve({ filter: /^\.\/(\w+)\.js$/ }, ({ path, kind, importer }) => {
      const isCommand = kind === 'dynamic-import' && /commands.index\.ts$/.test(importer)
      return isCommand && path !== './convert.js' ? { path, external: true } : undefined
    })
  },
}

// Every file and every line that Node must load adds to the start. So bin.js holds `convert` and no more, and
// each other command is one further file.
export default packageBuild(
  { bin: 'src/bin.ts', formats, ...Object.fromEntries([...commands, ...work]) },
  {
    splitting: false,
    esbuildPlugins: [commandsApart],
    dts: process.env.MRRC_SKIP_TYPES !== '1' && { entry: { formats } },
  },
)
