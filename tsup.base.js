import { readdirSync } from 'node:fs'

/**
 * The build of every package: ESM with types, split so that a package's entries share their code.
 * A `src/*.cts` file stays CommonJS, in a file of its own, so that it can `require` a library on first use.
 */
export function packageBuild(entry = ['src/index.ts'], overrides = {}) {
  const common = { target: 'es2022', silent: true, removeNodeProtocol: false }
  const modules = {
    ...common,
    entry,
    format: 'esm',
    dts: process.env.MRRC_SKIP_TYPES !== '1',
    splitting: true,
    external: [/^\.\/.*\.cjs$/],
    // The two builds run at once.
    clean: ['!*.cjs'],
    ...overrides,
  }
  const loaders = readdirSync('src').filter((name) => name.endsWith('.cts'))
  if (loaders.length === 0) return modules
  return [modules, { ...common, entry: loaders.map((name) => `src/${name}`), format: 'cjs' }]
}
