/** The build of every package: ESM with types, split so that a package's entries share their code. */
export function packageBuild(entry = ['src/index.ts'], overrides = {}) {
  return {
    entry,
    format: 'esm',
    target: 'es2022',
    dts: process.env.MRRC_SKIP_TYPES !== '1',
    splitting: true,
    clean: true,
    silent: true,
    removeNodeProtocol: false,
    ...overrides,
  }
}
