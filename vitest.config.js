import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Vite leaves .cts files out by default, and some tests import a package's source.
  oxc: { include: /\.c?ts$/ },
  test: {
    include: ['packages/*/test/**/*.test.js', 'tests/project/**/*.test.js'],
    setupFiles: ['tests/support/seed.js'],
    testNamePattern: process.env.MRRC_TESTS || undefined,
    maxWorkers: '100%',
    testTimeout: 60_000,
    // Node loads the built packages itself, as it does for users and in worker threads.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
})
