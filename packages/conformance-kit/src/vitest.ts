import { describe, it } from 'vitest'
import { planRun, runCase } from './run.js'
import type { CodecUnderTest, ConformanceOptions } from './types.js'

/** FM-01 decodes a file once for each of its bytes, which can outlast Vitest's five seconds. */
const TIMEOUT = 120_000

/** Declares a Vitest suite with one test for each case and check. */
export function describeConformance(codec: CodecUnderTest, options: ConformanceOptions = {}): void {
  const { subject, cases, checks } = planRun(codec, options)
  describe(`conformance of ${options.name ?? codec.name}`, () => {
    for (const each of [...cases, ...checks]) {
      const reason = options.skip?.[each.id]
      const title = `${each.id} ${each.name}${reason ? ` (skipped: ${reason})` : ''}`
      it(title, { skip: Boolean(reason), timeout: TIMEOUT }, async () => {
        const { status, detail } = await runCase(subject, each)
        if (status === 'fail') throw new Error(`${each.id}: ${detail}`)
      })
    }
  })
}
