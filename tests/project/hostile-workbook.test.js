import { readSheet, xlsx } from '@mrrc/xlsx'
import { expect, test } from 'vitest'
import { rowOf, workbookOf } from '../support/workbooks.js'

const limits = { maxBlockBytes: 2 ** 20, maxRecordBytes: 2 ** 18 }
const HEADER = rowOf('record', 'field', 'tag', 'ind1', 'ind2', 'code', 'value')

function understated() {
  const bytes = Buffer.from(workbookOf({ A: ' '.repeat(2 ** 21) }))
  bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24)
  return bytes
}

test.each([
  ['a sheet that inflates', 'LIMIT_EXCEEDED', () => workbookOf({ A: '<row/>'.repeat(2 ** 19) })],
  ['a size that is understated', 'MALFORMED', understated],
  [
    'cells far to the right',
    'LIMIT_EXCEEDED',
    () => workbookOf({ A: HEADER + rowOf('<c r="XFD1"><v>1</v></c>').repeat(999) }),
  ],
  [
    'a long string that many cells share',
    'LIMIT_EXCEEDED',
    () =>
      workbookOf(
        { A: rowOf('<c t="s"><v>0</v></c>').repeat(999) },
        { strings: `<si><t>${'x'.repeat(30_000)}</t></si>` },
      ),
  ],
  ['deep nesting', 'LIMIT_EXCEEDED', () => workbookOf({ A: '<a>'.repeat(999) })],
  ['an entity', 'MALFORMED', () => workbookOf({ A: rowOf('&outside;') })],
])('a workbook with %s is refused', async (_, code, make) => {
  const bytes = make()
  expect(() => readSheet(bytes, limits)).toThrow(expect.objectContaining({ code }))
  await expect(xlsx.decode(bytes, limits)).rejects.toMatchObject({ name: 'MarcError' })
})
