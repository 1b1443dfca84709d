import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { csv } from '@mrrc/csv'
import { testCodecProperties } from '../../../tests/support/codec-properties.js'

describeConformance(csv)
describeConformance(csv, { name: 'csv with tabs and a BOM', encodeOptions: { delimiter: '\t', bom: true } })
testCodecProperties(csv)
testCodecProperties(csv, { options: { delimiter: ';', bom: true } })
