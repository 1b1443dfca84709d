import { readFileSync } from 'node:fs'
import { createAvramValidator } from '@mrrc/lint'
import { describe, expect, test } from 'vitest'
import { sharedFiles, sharedPath } from '../support/corpus.js'

/** The wording is each validator's own. The suite gives no place for an unknown code list. */
function comparable({ message, ...error }) {
  return error.error === 'undefinedCodelist' ? { error: error.error, value: error.value } : error
}

describe.each(sharedFiles('standards/avram', /^(?!avram-schema).*\.json$/))('%s', (file) => {
  const cases = JSON.parse(readFileSync(sharedPath(file), 'utf8')).flatMap(({ schema, options, tests }) =>
    tests.map((each) => ({ ...each, schema, options: { ...options, ...each.options } })),
  )
  test.each(cases)('case %#', ({ schema, options, record, records, errors = [] }) => {
    const validator = createAvramValidator(schema, options)
    const found = records ? validator.validateAll(records) : validator.validate(record)
    expect(found.map(comparable)).toEqual(errors.map(comparable))
  })
})
