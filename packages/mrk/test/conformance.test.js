import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { mrk } from '@mrrc/mrk'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'

describeConformance(mrk, {
  skip: {
    'FM-01':
      'a cut record looks like a whole one saved without its last line end, so it is kept with a warning',
  },
})
testCodecProperties(mrk)
