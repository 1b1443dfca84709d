import { dublinCore } from '@mrrc/dublin-core'
import { testMarks, testReplies } from '../../../tests/support/xml-reader.js'

testReplies(dublinCore)
testMarks(dublinCore, ['element', 'text'])
