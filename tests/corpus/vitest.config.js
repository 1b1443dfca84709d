import base from '../../vitest.config.js'

export default { test: { ...base.test, include: ['tests/corpus/*.test.js'], testTimeout: 300_000 } }
