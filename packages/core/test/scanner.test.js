import fc from 'fast-check'
import { expect, test } from 'vitest'
import { edits, records } from '../../../tests/support/arbitraries.js'
import { plainEncode } from '../../../tests/support/plain-iso2709.js'
import { ENCODED_TWICE, HAS_REFERENCE, plainScanner } from '../src/scan/plain-scanner.ts'
import { createSimdScanner } from '../src/scan/scanner.ts'

test('the SIMD scanner agrees with the plain one, on sound and damaged records', () => {
  const simd = createSimdScanner()
  const verdicts = new Set()
  fc.assert(
    fc.property(records({ maxLength: 1 }), fc.option(edits, { freq: 3 }), ([record], changes) => {
      fc.pre(record?.fields.length > 0)
      const bytes = plainEncode([record])
      const base = 25 + record.fields.length * 12
      for (const { at, insert } of changes ?? [])
        if (at % (bytes.length - 1) !== base - 1) bytes[at % (bytes.length - 1)] = insert[0] ?? 0x1f

      const inspect = (scanner) =>
        scanner.inspect(bytes, 0, base, bytes.length, record.fields.length, ENCODED_TWICE | HAS_REFERENCE)
      expect(inspect(simd)).toBe(inspect(plainScanner))
      verdicts.add(inspect(simd))
      if (inspect(simd) === 0) return
      const count = bytes.subarray(base, -1).filter((byte) => byte < 0x20).length
      for (const inUnits of [false, true]) {
        const find = (scanner) =>
          scanner.findSeparators(bytes, base, bytes.length - 1, inUnits).slice(0, count)
        expect(find(simd)).toEqual(find(plainScanner))
      }
    }),
    { numRuns: 4000 },
  )
  expect(verdicts.size).toBeGreaterThan(3)
})
