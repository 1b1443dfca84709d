import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { line } from '@mrrc/line'

const HAS_DELIMITER = 'the sample has " $5 " in a value, which the format cannot tell from a subfield'

describeConformance(line, {
  skip: {
    'FM-01': 'a cut record looks like a pasted one without its last line end, so it is kept with a warning',
    fidelity: HAS_DELIMITER,
    write: HAS_DELIMITER,
  },
})
