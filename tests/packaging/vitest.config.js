import base from '../../vitest.config.js'

export default {
  test: {
    ...base.test,
    include: ['tests/packaging/*.test.js'],
    globalSetup: 'tests/packaging/pack.js',
    testTimeout: 400_000,
  },
}
