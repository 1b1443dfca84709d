import { expect, test } from 'vitest'
import { sharedPath } from '../support/corpus.js'
import { BIN, run } from '../support/process.js'

test.each(['inputs', 'inputs-misread', 'inputs-exports'])('every file in %s is read rightly', (folder) => {
  const { stdout } = run('python3', [
    sharedPath('tools/check-inputs'),
    sharedPath(folder),
    process.execPath,
    BIN,
  ])
  expect(stdout).toMatch(/^(\d+) of \1 inputs read rightly\n$/)
})
