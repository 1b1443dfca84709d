import { mods } from '@mrrc/mods'
import { testMarks, testReplies } from '../../../tests/support/xml-reader.js'

testReplies(mods)
testMarks(mods, ['element', 'text'])
