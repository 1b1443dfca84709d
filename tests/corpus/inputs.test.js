import { expect, test } from 'vitest'
import { sharedPath } from '../support/corpus.js'
import { BIN, run } from '../support/process.js'

test('every awkward input is read rightly', () => {
  const { stdout } = run('python3', [
    sharedPath('tools/check-inputs'),
    sharedPath('inputs'),
    process.execPath,
    BIN,
  ])
  expect(stdout).toMatch(/^(\d+) of \1 inputs read rightly\n$/)
})
