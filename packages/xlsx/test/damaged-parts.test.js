// Damage to a whole file seldom gets past the zip's checksums, so here the parts are damaged before they are packed.
import { MarcError } from '@mrrc/core'
import { xlsx } from '@mrrc/xlsx'
import fc from 'fast-check'
import { unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { damage, edits } from '../../../tests/support/arbitraries.js'
import { expectedRecords } from '../../../tests/support/records.js'

test('a damaged part raises only MarcError', async () => {
  const parts = unzipSync(await xlsx.encode(expectedRecords('music').slice(0, 1)))
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), edits, async (name, changes) => {
      const bytes = zipSync({ ...parts, [name]: damage(parts[name], changes) }, { level: 0 })
      await xlsx.decode(bytes).catch((error) => expect(error).toBeInstanceOf(MarcError))
    }),
    { numRuns: 300 },
  )
})
