import { compileSpec } from '@mrrc/core/marcspec'
import { expect, test } from 'vitest'
import { sharedFile, sharedFiles } from '../support/corpus.js'
import { textOf } from '../support/records.js'

/** Some files of the suite hold only a part of a spec. */
const AROUND_PART = {
  ComparisonString: (part) => `245$a{$a=\\${part}}`,
  Indicators: (part) => `245^${part}`,
  PositionOrRange: (part) => `245[${part}]`,
  SubfieldRange: (part) => `245$${part}`,
  SubfieldTag: (part) => `245$${part}`,
  SubSpec: (part) => `245$a${part}`,
}

function isValid(spec) {
  try {
    return typeof compileSpec(spec) === 'function'
  } catch (error) {
    if (error instanceof TypeError) return false
    throw error
  }
}

test.each(['valid', 'invalid'].flatMap((folder) => sharedFiles(`standards/marcspec/${folder}`, /\.json$/)))(
  '%s',
  (path) => {
    const complete = AROUND_PART[/\/(?:in)?valid(\w+)\.json$/.exec(path)?.[1]] ?? String
    const { tests } = JSON.parse(textOf(sharedFile(path)))
    expect(
      tests.filter(({ data, valid }) => isValid(complete(data)) !== valid).map(({ data }) => data),
    ).toEqual([])
  },
)
