import { collectRecords } from '@mrrc/core/node'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { damage, edits, records } from '../../../tests/support/arbitraries.js'
import { plainEncode } from '../../../tests/support/plain-iso2709.js'
import { chunked, collect, fixture, join } from '../../../tests/support/records.js'

async function count(source, takesRuns) {
  const outcome = { records: 0, problems: [] }
  let inRuns = 0
  const collector = { add: () => void outcome.records++, take() {} }
  if (takesRuns) {
    collector.addRun = (_, more) => {
      outcome.records += more
      inRuns += more
    }
  }
  const report = (problem) => outcome.problems.push(problem.message ?? problem)
  await collect(
    collectRecords(source, collector, { onWarning: report, onError: report, onTally: report }),
  ).catch(report)
  return [outcome, inRuns]
}

test('counting in runs gives the count and the problems of reading each record', async () => {
  const files = ['books.mrc', 'books.marc8.mrc', 'scripts.marc8.mrc'].map(fixture)
  const parts = fc.array(fc.oneof(records().map(plainEncode), fc.constantFrom(...files)), { maxLength: 3 })
  let inRuns = 0
  await fc.assert(
    fc.asyncProperty(
      parts,
      fc.option(edits),
      fc.integer({ min: 50, max: 9000 }),
      async (list, changes, size) => {
        const bytes = damage(join(...list), changes ?? [])
        const [outcome, skimmed] = await count(chunked(bytes, [size]), true)
        inRuns += skimmed
        expect(outcome).toEqual((await count([bytes], false))[0])
      },
    ),
    { numRuns: 500 },
  )
  expect(inRuns).toBeGreaterThan(500)
})

test('a run goes on past the end of a block', async () => {
  const [outcome, inRuns] = await count([join(...Array(500).fill(fixture('books.mrc')))], true)
  expect(outcome).toEqual({ records: 1500, problems: [] })
  expect(inRuns).toBeGreaterThan(1450)
})
