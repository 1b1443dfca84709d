import base from '../../vitest.config.js'

export default { test: { ...base.test, include: ['tests/spark/*.test.js'], testTimeout: 600_000 } }
