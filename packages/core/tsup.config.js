import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { packageBuild } from '../../tsup.base.js'

/**
 * Each file that Node must load adds to the start of every command. esbuild makes a file for each set of
 * entries that share code, so this has every entry reach the same code.
 */
const oneSharedFile = {
  name: 'one-shared-file',
  setup(build) {
    const imports = ['index', 'tools', 'internal', 'marcspec'].map(
      (name) => `import ${JSON.stringify(resolve('src', name))};`,
    )
    build.onLoad({ filter: /src.(index|tools|internal|marcspec|node|node.worker)\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8') + imports.join(''),
      loader: 'ts',
    }))
    // This entry gets a copy of its few lines, which would otherwise become one more shared file.
    build.onResolve({ filter: /nameless-file/ }, ({ importer }) =>
      importer.endsWith('node-internal.ts')
        ? { path: resolve('src/node/nameless-file.ts'), suffix: '?copy' }
        : undefined,
    )
  },
}

export default packageBuild(
  {
    index: 'src/index.ts',
    node: 'src/node.ts',
    marcspec: 'src/marcspec.ts',
    tools: 'src/tools.ts',
    internal: 'src/internal.ts',
    'node-internal': 'src/node-internal.ts',
    worker: 'src/node/worker.ts',
  },
  {
    esbuildPlugins: [oneSharedFile],
    // The engine looks up each \p{...} of a literal while it parses the file, whether or not it is used.
    esbuildOptions: (options) =>
      Object.assign(options, { supported: { 'regexp-unicode-property-escapes': false } }),
  },
)
