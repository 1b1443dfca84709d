import { marcxml } from '@mrrc/xml'
import { testMarks, testReplies } from '../../../tests/support/xml-reader.js'

testReplies(marcxml)
testMarks(marcxml, ['attribute', 'element', 'text'])
