import { cbor } from '@mrrc/cbor'
import { describeConformance } from '@mrrc/conformance-kit/vitest'

describeConformance(cbor)
describeConformance(cbor, { name: 'self-describing cbor', encodeOptions: { selfDescribe: true } })
