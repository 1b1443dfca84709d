import { packageBuild } from '../../tsup.base.js'

const formats = 'src/public-formats.ts'

// Each file that Node must load adds milliseconds to every command, so the command is one file.
export default packageBuild(
  { bin: 'src/bin.ts', work: 'src/work.ts', formats },
  { splitting: false, dts: process.env.MRRC_SKIP_TYPES !== '1' && { entry: { formats } } },
)
