import { csv } from '@mrrc/csv'
import { expect, test } from 'vitest'
import { LEADER } from '../../../tests/support/records.js'

const HEADER = 'Tag;record;field;ind1;ind2;code;value;Noté\n'

test.each([
  ['the parser', '001;1;x;;;;a\n', ';x;', ';1;'],
  ['the splitter', '001;1;1;;;;"a\n', '"', ''],
])('a record that %s rejects reads back under its rawHeader, once mended', (_, row, fault, mend) => {
  const errors = []
  csv.decode(Buffer.from(`A title\n${HEADER}LDR;1;0;;;;${LEADER}\n${row}`), {
    onError: (error) => errors.push(error),
  })
  expect(errors).toHaveLength(1)
  const [{ raw, rawHeader }] = errors
  expect(Buffer.from(rawHeader).toString()).toBe(HEADER)
  expect(Object.keys(errors[0])).not.toContain('rawHeader')
  const mended = Buffer.concat([rawHeader, raw]).toString().replace(fault, mend)
  expect(csv.decode(Buffer.from(mended)).map((record) => record.value('001'))).toEqual(['a'])
})
