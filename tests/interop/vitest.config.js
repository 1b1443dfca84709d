import base from '../../vitest.config.js'

export default {
  test: {
    ...base.test,
    include: ['tests/interop/*.test.js'],
    globalSetup: 'tests/interop/install.js',
    testTimeout: 300_000,
  },
}
