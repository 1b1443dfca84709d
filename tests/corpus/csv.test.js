import { expect, test } from 'vitest'
import { iso2709 } from '../../packages/core/dist/index.js'
import { csv } from '../../packages/csv/dist/index.js'
import { GPO_FILES, sharedFile } from '../support/corpus.js'

test.each(GPO_FILES)('%s goes to CSV and back byte for byte', (path) => {
  const original = sharedFile(path)
  const warnings = []
  const records = csv.decode(csv.encode(iso2709.decode(original)), {
    onWarning: (each) => warnings.push(each),
  })
  expect(Buffer.compare(iso2709.encode(records), original)).toBe(0)
  expect(warnings).toEqual([])
})
