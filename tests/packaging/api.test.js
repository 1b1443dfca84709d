import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { apiReport } from '../../scripts/api-report.js'
import { listPackages } from '../../scripts/toolchain.js'

test.each(listPackages())('the public API of $name is as its api.txt says', (each) => {
  expect(apiReport(each)).toBe(readFileSync(join(each.folder, 'api.txt'), 'utf8'))
})
