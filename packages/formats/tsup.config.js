import { packageBuild } from '../../tsup.base.js'

// Each file that Node must load adds to the start of every command, so each entry is one file.
export default packageBuild(['src/index.ts', 'src/node.ts', 'src/tools.ts', 'src/json-with-xml.ts'], {
  splitting: false,
  external: ['./json-with-xml.js'],
})
