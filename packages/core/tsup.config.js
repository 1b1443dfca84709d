import { packageBuild } from '../../tsup.base.js'

export default packageBuild({
  index: 'src/index.ts',
  node: 'src/node.ts',
  marcspec: 'src/marcspec.ts',
  tools: 'src/tools.ts',
  worker: 'src/node/worker.ts',
})
