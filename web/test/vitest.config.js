import base from '../../vitest.config.js'

export default {
  test: { ...base.test, include: ['web/test/*.test.js'], testTimeout: 180_000, hookTimeout: 60_000 },
}
