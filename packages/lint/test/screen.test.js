import { MarcRecord } from '@mrrc/core'
import { createAvramValidator, createLinter, marc21Schema } from '@mrrc/lint'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { field, LEADER } from '../../../tests/support/records.js'

const schema = marc21Schema('bibliographic')
const SHARED_RULE = /^(deprecatedField|invalidIndicator|(undefined|deprecated|nonrepeatable)Subfield)$/

/** Mostly sound, so that a fault is often the only one. */
const anyField = fc
  .constantFrom(...Object.keys(schema.fields).filter((tag) => schema.fields[tag].subfields))
  .chain((tag) => {
    const { indicator1, indicator2, subfields } = schema.fields[tag]
    const mostly = (defined, others) => fc.constantFrom(...defined, ...defined, ...defined, ...others)
    const indicator = (definition) => mostly(Object.keys(definition?.codes ?? { ' ': '' }), '8')
    const codes = fc.array(mostly(Object.keys(subfields), 'qy'), { minLength: 1, maxLength: 3 })
    return fc.tuple(fc.constant(tag), indicator(indicator1), indicator(indicator2), codes)
  })

test('the fast path passes no field that the validator faults', () => {
  const lint = createLinter({ local: true })
  const validator = createAvramValidator(schema)
  const shared = (rules) => rules.filter((rule) => SHARED_RULE.test(rule))
  fc.assert(
    fc.property(anyField, ([tag, indicator1, indicator2, codes]) => {
      const findings = lint(
        new MarcRecord(LEADER, [field(tag, indicator1 + indicator2, ...codes.map((code) => `${code}x`))]),
      )
      const errors = validator.validate([
        { tag, indicator1, indicator2, subfields: codes.flatMap((code) => [code, 'x']) },
      ])
      expect(shared(findings.map(({ rule }) => rule))).toEqual(shared(errors.map(({ error }) => error)))
    }),
    { numRuns: 1000 },
  )
})
