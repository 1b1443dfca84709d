import base from '../../vitest.config.js'

export default {
  test: { ...base.test, include: ['tests/kafka/*.test.js'], testTimeout: 180_000, hookTimeout: 600_000 },
}
