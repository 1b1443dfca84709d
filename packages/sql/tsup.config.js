import { packageBuild } from '../../tsup.base.js'

const DUCKDB = /^@duckdb\/node-api$/

// DuckDB is CommonJS. To `import` it, Node first scans its 180 files for exports, which doubles the time to load it.
const requireDuckDb = {
  name: 'require-duckdb',
  setup(build) {
    build.onResolve({ filter: DUCKDB }, ({ path, namespace }) =>
      namespace === 'required' ? { path, external: true } : { path, namespace: 'required' },
    )
    build.onLoad({ filter: DUCKDB, namespace: 'required' }, ({ path }) => ({
      contents: `module.exports = require('${path}')`,
    }))
  },
}

export default packageBuild(undefined, {
  noExternal: [DUCKDB],
  esbuildPlugins: [requireDuckDb],
  banner: {
    js: "import { createRequire } from 'node:module'\nconst require = createRequire(import.meta.url)",
  },
})
