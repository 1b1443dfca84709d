import { readdirSync } from 'node:fs'
import { packageBuild } from '../../tsup.base.js'

const formats = 'src/public-formats.ts'
// What threads load: one module for the work of each command.
const work = readdirSync('src/work').map((name) => [`work/${name.replace('.ts', '')}`, `src/work/${name}`])

// Each file that Node must load adds milliseconds to every command, so the command is one file.
export default packageBuild(
  { bin: 'src/bin.ts', formats, ...Object.fromEntries(work) },
  {
    splitting: false,
    dts: process.env.MRRC_SKIP_TYPES !== '1' && { entry: { formats } },
  },
)
